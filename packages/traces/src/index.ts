export { readTrace, type TraceFile, type TraceOptions } from "./read-trace";
export type { Trace } from "./trace";
