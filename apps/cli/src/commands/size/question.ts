import type { ModelInput } from "@firstfit/model";
import type { QuestionOptions, TargetInput } from "@firstfit/sizing";
import type { Command } from "commander";
import type { FormatFlag } from "../../flags/output-flags";
import type { PlotFlag } from "../../output/plot";

/** The flags that any question of `size` may read. */
export type SizeFlags = Partial<ModelInput> & TargetInput & FormatFlag & PlotFlag;

/** One kind of question that `size` answers. */
export interface Question<OwnFlags = object> {
  /** Any of these flags asks this question. */
  readonly askedBy: readonly string[];
  /** The flags of other questions that it can take too. The rest conflict with it. */
  readonly takes?: readonly string[];
  /** What to do about such a conflict, if not to give one target at a time. */
  readonly advice?: string;
  /** The solver that `auto` stands for in this question, whose options it takes. */
  readonly solver?: string;
  addFlags(command: Command): void;
  answer(flags: SizeFlags & OwnFlags, options: QuestionOptions, command: Command): Promise<void>;
}
