import { BadInputError, hasUnit, parseRate, parseTime } from "@firstfit/model";
import { cycleSentences, cycleTable } from "@firstfit/reports";
import { type SizeOptions, simulationSolver, sizeForSchedule } from "@firstfit/simulation";
import type { QuestionOptions } from "@firstfit/sizing";
import type { Command } from "commander";
import { withFlags } from "../../failure";
import { parsedFlag } from "../../flags/number-flag";
import { workFlag } from "../../flags/work-flag";
import { savePlot } from "../../output/plot";
import { present } from "../../output/present";
import { warn } from "../../output/streams";
import { answerLines } from "./answer";
import type { Question, SizeFlags } from "./question";

interface ScheduleFlags extends Pick<SizeOptions, "work"> {
  readonly schedule?: number[];
  readonly period?: number;
}

/** The least m under a load that follows a cycle, by simulation. */
export const scheduleQuestion: Question<ScheduleFlags> = {
  askedBy: ["schedule", "period", "work"],
  takes: ["maxOverflow"],
  advice:
    "A cycle is sized only for `maxOverflow`. For another target, give the highest rate as `arrivalRate`, which is on the safe side.",
  solver: simulationSolver.name,
  addFlags: (command) =>
    command
      .addOption(
        parsedFlag(
          "--schedule <rates>",
          "in place of a load, with --max-overflow: arrival rates that share the period equally and repeat, such as 20/h,35/h,120/h; it is simulated",
          parseSchedule,
        ),
      )
      .addOption(parsedFlag("--period <time>", "length of that cycle (default: 1d)", parseTime))
      .addOption(workFlag("with --schedule, the ")),
  answer,
};

/** Reads rates between commas. A bare one among some with units would be per second, which nobody means. */
function parseSchedule(text: string, field: string): number[] {
  const typed = text.split(",");
  const rates = typed.map((each) => parseRate(each, field));
  const bare = typed.find((each, i) => !hasUnit(each) && rates[i] !== 0);
  if (bare === undefined || !typed.some(hasUnit)) return rates;
  throw new BadInputError(
    `\`${field}\` has ${bare.trim()} with no unit, among rates that have one. Give each its own, as in 20/h,35/h, and write decimals with a point.`,
    field,
  );
}

/** @throws {BadInputError} for flags that a simulated cycle needs and lacks, or would ignore. */
function checkFlags(
  { schedule, period, maxOverflow, m }: SizeFlags & ScheduleFlags,
  { solver, tolerance }: QuestionOptions,
) {
  if (!schedule && period !== undefined)
    throw new BadInputError("`period` needs `schedule` as well.", "period");
  if (!schedule) {
    throw new BadInputError(
      "`work` needs `schedule` here. To size for a steady load with other work, use firstfit simulate with `maxOverflow`.",
      "work",
    );
  }
  if (m !== undefined) throw new BadInputError("`schedule` finds m, so leave out `m`.", "m");
  if (maxOverflow === undefined)
    throw new BadInputError("`schedule` needs a target, such as `maxOverflow` 1%.", "maxOverflow");
  if (solver?.name === simulationSolver.name && tolerance === undefined)
    return { schedule, maxOverflow };
  const field = tolerance === undefined ? "solver" : "tolerance";
  throw new BadInputError(
    `A \`schedule\` is always simulated, so leave out \`${field}\`. For a narrower interval, raise \`events\`.`,
    field,
  );
}

async function answer(
  flags: SizeFlags & ScheduleFlags,
  options: QuestionOptions,
  command: Command,
): Promise<void> {
  const { schedule, maxOverflow } = checkFlags(flags, options);
  const { work = "exponential" } = flags;
  const size = sizeForSchedule({ ...flags, schedule }, { ...options, maxOverflow, work });
  const warnings = size.warnings.map((warning) => withFlags(warning, command));
  const { m, mInterval, worst } = size;
  for (const warning of warnings) warn(warning);
  present(flags, {
    table() {
      const { subject, answer, notes } = cycleSentences(size, work);
      const table = cycleTable(size);
      return answerLines(
        subject,
        answer,
        [{ ...table, rows: [table.headings, ...table.rows] }],
        notes,
      );
    },
    json: () => ({ ...size, warnings, schedule, work }),
    csv: () => [
      {
        m,
        mLow: mInterval.low,
        mHigh: mInterval.high,
        maxOverflow,
        overflowProbability: size.overflowProbability,
        worstFrom: worst?.from,
        worstTo: worst?.to,
        worstOverflowProbability: worst?.overflowProbability,
        periods: size.periods,
        seed: size.seed,
      },
    ],
  });
  await savePlot(flags, (charts) => charts.cycleChart(size));
}
