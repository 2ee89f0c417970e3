export type { Estimates, Interval } from "./intervals";
export { type Replay, type ReplayOptions, replayTrace, type Trace } from "./replay";
export { type SlotView, type Workload, watchSlots } from "./run";
export { type Simulation, type SimulationOptions, simulate } from "./simulate";
export { simulationSolver } from "./simulation-solver";
export { readTrace, type TraceFile, type TraceOptions } from "./trace/read-trace";
