import { readFileSync } from "node:fs";
import { join } from "node:path";

interface Run {
  readonly server: string;
  readonly file: string;
  readonly arrivalRate: number;
  readonly utilisation: number;
  readonly leastM: number;
  readonly p50: number;
  readonly p99: number;
}

/** Each recorded server: its log at 40% of capacity, and its runs at 40%, 60% and 80%. */
export function realServers(root: string) {
  const folder = join(root, "tooling/testing/servers");
  const all: Run[] = JSON.parse(readFileSync(join(folder, "recorded.json"), "utf8"));
  return [...new Set(all.map(({ server }) => server))].map((name) => {
    const runs = all.filter(({ server }) => server === name);
    const file = name === "php" ? join(root, "examples/access.log.gz") : join(folder, runs[0].file);
    const growth = runs.map(({ arrivalRate }) => arrivalRate / runs[0].arrivalRate);
    return { name, log: readFileSync(file), runs, growth };
  });
}
