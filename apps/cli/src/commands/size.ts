import { BadInputError } from "@firstfit/model";
import { AUTO } from "@firstfit/sizing";
import type { Command, OptionValues } from "commander";
import { addLoadFlags, M_FLAG } from "../flags/model-flags";
import { numberFlag } from "../flags/number-flag";
import { addFormatFlag } from "../flags/output-flags";
import { addSolverFlags, selectForQuestion } from "../flags/solver-flags";
import { addPlotFlag } from "../output/plot";
import { onProgress } from "../output/progress";
import { capQuestion } from "./size/cap";
import { costQuestion } from "./size/cost";
import { poolQuestion } from "./size/pool";
import type { Question } from "./size/question";
import { responseQuestion } from "./size/response";
import { scheduleQuestion } from "./size/schedule";
import { slotsQuestion } from "./size/slots";

/** In the order of the help. Where the flags ask several, the last is in charge. */
const QUESTIONS: readonly Question[] = [
  slotsQuestion,
  capQuestion,
  poolQuestion,
  costQuestion,
  responseQuestion,
  scheduleQuestion,
];

const KINDS_OF_POOL =
  "A pool overflows if an arrival that finds it full gets a slot elsewhere and starts at once, as with buffers or on-demand instances: use --max-overflow. " +
  "It waits if that arrival queues until a slot is free, as with threads or database connections: use --max-waiting.";

export async function define(command: Command): Promise<void> {
  command.description(`${command.description()}.\n\n${KINDS_OF_POOL}`);
  addLoadFlags(command).addOption(
    numberFlag(
      `${M_FLAG} <slots>`,
      "in place of a load: find the highest load, or with --mean-service the highest rate, that m slots can handle",
    ),
  );
  for (const question of QUESTIONS) question.addFlags(command);
  const solvers = await addSolverFlags(addFormatFlag(addPlotFlag(command)));
  command.action((flags) => {
    const question = questionOf(flags);
    const name = flags.solver === AUTO ? (question.solver ?? AUTO) : flags.solver;
    const { solver, options } = selectForQuestion(solvers, { ...flags, solver: name });
    return question.answer(flags, { ...options, solver, onProgress }, command);
  });
}

/** @throws {BadInputError} if the flags ask two questions that do not go together. */
function questionOf(flags: OptionValues): Question {
  const given = ({ askedBy }: Question) => askedBy.filter((name) => flags[name] !== undefined);
  const question = QUESTIONS.filter((each) => given(each).length > 0).at(-1) ?? slotsQuestion;
  const { askedBy, takes = [] } = question;
  const rival = QUESTIONS.flatMap(given).find((name) => ![...askedBy, ...takes].includes(name));
  if (rival === undefined) return question;
  throw new BadInputError(
    `\`${given(question)[0]}\` and \`${rival}\` conflict. ${question.advice ?? "Give one target at a time."}`,
    rival,
  );
}
