import { cpus } from "node:os";
import { benchCommands, benchPlanning } from "./commands";
import { benchSimulation } from "./simulation";
import { benchScaling, benchTable } from "./table";

const topics: Record<string, () => void> = {
  table: benchTable,
  scaling: benchScaling,
  commands: benchCommands,
  planning: benchPlanning,
  simulation: benchSimulation,
};

const asked = process.argv.slice(2);
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, Node ${process.version}`);
for (const name of asked.length > 0 ? asked : Object.keys(topics)) {
  if (Object.hasOwn(topics, name)) topics[name]();
  else
    console.error(`There is no topic "${name}". The topics are ${Object.keys(topics).join(", ")}.`);
}
