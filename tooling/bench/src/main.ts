import { cpus } from "node:os";
import { benchAccuracy } from "./accuracy";
import { benchCommands, benchPlanning } from "./commands";
import { benchCorners } from "./corners";
import { benchPage } from "./page";
import { benchPhases } from "./phases";
import { benchPlan } from "./plan";
import { benchQuestions, benchScaled } from "./questions";
import { benchSimulation } from "./simulation";
import { benchIntervals, benchStatistics } from "./statistics";
import { benchSurge } from "./surge";
import { benchScaling, benchTable } from "./table";
import { benchTraces } from "./traces";
import { benchTwoStages } from "./two-stages";

const topics: Record<string, () => void | Promise<void>> = {
  table: benchTable,
  scaling: benchScaling,
  commands: benchCommands,
  plan: benchPlan,
  planning: benchPlanning,
  corners: benchCorners,
  phases: benchPhases,
  scaled: benchScaled,
  questions: benchQuestions,
  surge: benchSurge,
  simulation: benchSimulation,
  traces: benchTraces,
  statistics: benchStatistics,
  intervals: benchIntervals,
  stages: benchTwoStages,
  accuracy: benchAccuracy,
  page: benchPage,
};

const asked = process.argv
  .slice(2)
  .flatMap((name) => (name === "all" ? Object.keys(topics) : name));
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of asked.length > 0 ? asked : ["table"]) {
  if (Object.hasOwn(topics, name)) await topics[name]();
  else
    console.error(`There is no topic "${name}". The topics are ${Object.keys(topics).join(", ")}.`);
}
