import { spawnSync } from "node:child_process";

/** Loaded before a program, to report what it has used. Its peak memory can count this process's too. */
const PROBE =
  "data:text/javascript,process.on('exit',()=>console.error(JSON.stringify(process.resourceUsage())))";

/** What one run of Node took, from the start of its process. */
export interface Usage {
  readonly seconds: number;
  /** Over all threads, the compiler's and the garbage collector's too. */
  readonly cpuSeconds: number;
  readonly megabytes: number;
}

/** Runs Node once from cold. It gives nothing if that was stopped after `mostSeconds`. */
export function runNode(args: readonly string[], mostSeconds?: number): Usage | undefined {
  const start = performance.now();
  const { status, stderr, error } = spawnSync(process.execPath, ["--import", PROBE, ...args], {
    encoding: "utf8",
    stdio: ["ignore", "ignore", "pipe"],
    timeout: mostSeconds && 1000 * mostSeconds,
  });
  const seconds = (performance.now() - start) / 1000;
  if ((error as NodeJS.ErrnoException | undefined)?.code === "ETIMEDOUT") return undefined;
  if (status !== 0) throw new Error(`node ${args.join(" ")} failed: ${error ?? stderr}`);
  const used: NodeJS.ResourceUsage = JSON.parse(stderr.trim().split("\n").at(-1) ?? "");
  const cpuSeconds = (used.userCPUTime + used.systemCPUTime) / 1e6;
  return { seconds, cpuSeconds, megabytes: used.maxRSS / 1024 };
}
