import { type Comparison, compareSolvers, parseRange, rowsToShow } from "@firstfit/analysis";
import {
  createModel,
  describeModel,
  describeSystem,
  formatCount,
  LimitError,
  limits,
  type Model,
  type ModelInput,
  type parseNumber,
  partOfWork,
  TRAFFIC_FIELDS,
  UnsupportedError,
} from "@firstfit/model";
import { comparisonNotes, comparisonTables, latexLines } from "@firstfit/reports";
import type { Command } from "commander";
import { withFlags } from "../failure";
import { addModelFlags } from "../flags/model-flags";
import { parsedFlag } from "../flags/number-flag";
import { addFormatFlag, type FormatFlag } from "../flags/output-flags";
import { addMethodFlags, type Solvers } from "../flags/solver-flags";
import { addPlotFlag, type PlotFlag, savePlot } from "../output/plot";
import { present } from "../output/present";
import { onProgress } from "../output/progress";
import { warn } from "../output/streams";
import { columns } from "../output/text";

const MOST_PANELS_BY_DEFAULT = 6;
/** 0,9 and 1,5 are each one number, as they are to the commands that take no list. 100,200 is a list. */
const DECIMAL_COMMA = /^\s*(?![1-9]\d{0,2},\d{3}\s*$)(\d*),(\d+(?:e[+-]?\d+)?) ?(%?)\s*$/i;

type Flags = Omit<ModelInput, (typeof TRAFFIC_FIELDS)[number]> &
  Partial<Record<(typeof TRAFFIC_FIELDS)[number], readonly number[]>> &
  FormatFlag &
  PlotFlag & {
    readonly k?: readonly number[];
    readonly r: readonly number[];
    readonly solver?: readonly string[];
  };

export async function define(command: Command): Promise<void> {
  const traffic = (parse: typeof parseNumber) => (text: string, field: string) => {
    const [, whole, rest, percent] = DECIMAL_COMMA.exec(text) ?? [];
    if (rest === undefined) return parseRange(text, field, parse);
    const value = parse(text, field);
    if (Number(whole) > 0)
      warn(
        withFlags(
          `\`${field}\` ${text} is read as the one number ${value}. For a list of two, write ${whole}${percent || ".0"},${rest}${percent}.`,
          command,
        ),
      );
    return [value];
  };
  addModelFlags(command, { traffic })
    .addOption(
      parsedFlag(
        "--k <values>",
        "primary slots in use: a number, list or range, as the load may be too (default: m)",
        parseRange,
      ),
    )
    .addOption(
      parsedFlag("--r <values>", "secondary slots in use, likewise", parseRange).default(
        [10],
        "10",
      ),
    )
    .option(
      "--solver <names>",
      "a list of names from `firstfit solvers` (default: all that apply)",
      (names, earlier: string[] = []) => [
        ...earlier,
        ...names.split(",").map((name) => name.trim()),
      ],
    );
  const solvers = await addMethodFlags(addFormatFlag(addPlotFlag(command), { latex: true }));
  command.action((flags) => run(flags, solvers, command));
}

/** A model for each load in the list. A second flag for the load is passed on, to be refused. */
function modelsOf(flags: Flags): Model[] {
  const firsts = Object.fromEntries(TRAFFIC_FIELDS.map((name) => [name, flags[name]?.[0]]));
  const listed = TRAFFIC_FIELDS.find((name) => flags[name]) ?? "rho";
  return [...new Set(flags[listed] ?? [undefined])].map((load) =>
    createModel({ ...flags, ...firsts, [listed]: load } as ModelInput),
  );
}

async function run(flags: Flags, solvers: Solvers, command: Command): Promise<void> {
  const models = modelsOf(flags);
  const cells = { k: flags.k ?? [flags.m], r: flags.r, solvers: flags.solver };
  const isSingle = models.length === 1;
  if (!isSingle && models.length * cells.k.length * cells.r.length > limits.maxSweepPoints)
    throw new LimitError(
      `The loads, \`k\` and \`r\` make more cells than the limit of ${formatCount(limits.maxSweepPoints)}. Give shorter lists.`,
    );
  const compare = (rowsOf: (model: Model) => readonly number[]) =>
    models.map((model, i) =>
      compareSolvers(
        solvers.registry,
        model,
        { ...cells, r: rowsOf(model) },
        {
          ...solvers.methodOptions(),
          ...partOfWork({ onProgress }, i / models.length, (i + 1) / models.length),
        },
      ),
    );
  const comparisons = compare(() => flags.r);
  const notes = comparisonNotes(comparisons).map((sentence) => withFlags(sentence, command));
  if (comparisons.every(({ values }) => values.length === 0))
    throw new UnsupportedError(
      `No \`solver\` that was named has a value here. ${notes.join(" ")} Name others, or leave it out.`,
      "solver",
    );

  const ran = new Set(comparisons.flatMap(({ values }) => values.map(({ solver }) => solver)));
  const absent = comparisons[0].skipped.filter(
    ({ solver }) => flags.solver?.includes(solver) && !ran.has(solver),
  );
  // The table says so itself.
  if (flags.format !== "table")
    for (const { solver, reason } of absent)
      warn(withFlags(`${solver} is left out: ${reason}.`, command));

  const subject = isSingle ? describeModel(models[0]) : describeSystem(models[0]);
  present(flags, {
    table: () => [subject, ...describe(comparisons), ...(notes.length > 0 ? ["", ...notes] : [])],
    json: () => (isSingle ? comparisons[0] : comparisons),
    csv: () =>
      comparisons.flatMap(({ model: { rho, epsilon }, values }) =>
        values.map((value) => ({ ...value, ...(!isSingle && { rho, epsilon }) })),
      ),
    latex: () => asLatex(comparisons, subject, notes),
  });
  // A figure of the one default row would be a few dots, so it takes the rows that hold the mass.
  const isBare =
    command.getOptionValueSource("r") === "default" &&
    models.length * cells.k.length <= MOST_PANELS_BY_DEFAULT;
  await savePlot(flags, (charts) =>
    charts.comparisonFigure(isBare ? compare(rowsToShow) : comparisons),
  );
}

function describe(comparisons: readonly Comparison[]): string[] {
  const { values, differences, solvers, keys } = comparisonTables(comparisons);
  return [values, differences, solvers]
    .filter(({ rows }) => rows.length > 0)
    .flatMap((table) => [
      "",
      `${table.caption}:`,
      "",
      ...columns([table.headings, ...table.rows], table === solvers ? [0] : keys),
    ]);
}

function asLatex(
  comparisons: readonly Comparison[],
  subject: string,
  notes: readonly string[],
): string[] {
  const { values, differences, keys } = comparisonTables(comparisons);
  const footnote = notes.filter((note) => note.startsWith("*")).map((note) => ` ${note}`);
  return [
    ...latexLines({ ...values, caption: `${values.caption}, for ${subject}.${footnote}` }, keys),
    ...(differences.rows.length > 0
      ? ["", ...latexLines({ ...differences, caption: `${differences.caption}.` }, keys)]
      : []),
  ];
}
