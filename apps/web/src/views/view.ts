import type { Part } from "../results/results";

/** Shows some more of a view, after what it has shown so far. */
export type Show = (parts: readonly Part[]) => void;

/** A view reads the form, has the worker compute, and shows each part as soon as it has it. */
export interface View {
  readonly name: string;
  /** Other names that an address may give it. */
  readonly aliases?: readonly string[];
  readonly label: string;
  build(show: Show): Promise<void>;
}
