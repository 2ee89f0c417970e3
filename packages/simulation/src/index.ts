export { readTrace, type Trace, type TraceFile, type TraceOptions } from "@firstfit/traces";
export type { Estimates, Interval } from "./intervals";
export { type LiveItem, type LiveSlots, liveSlots } from "./live";
export { uniformSource } from "./random";
export { type Replay, type ReplayOptions, type ReplayWatchers, replayTrace } from "./replay";
export { type SlotView, type Workload, watchSlots } from "./run";
export { type Simulation, type SimulationOptions, simulate } from "./simulate";
export { simulationSolver } from "./simulation-solver";
