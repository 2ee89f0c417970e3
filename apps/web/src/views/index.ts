import type { Chart } from "@firstfit/charts";
import { distribution } from "./distribution";
import { methods } from "./methods";
import { sizing } from "./sizing";
import { slots } from "./slots";
import { trace } from "./trace";
import { waste } from "./waste";

export type Parts = readonly (HTMLElement | Chart)[];

/** Each view reads the form, has the worker compute, and gives what is to be shown. */
export const views: readonly { name: string; label: string; build(): Promise<Parts> }[] = [
  { name: "distribution", label: "Distribution", build: distribution },
  { name: "slots", label: "Slots", build: slots },
  { name: "sizing", label: "Sizing", build: sizing },
  { name: "waste", label: "Wasted space", build: waste },
  { name: "methods", label: "Methods", build: methods },
  { name: "trace", label: "Trace", build: trace },
];
