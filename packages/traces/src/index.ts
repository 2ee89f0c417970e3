export type { TraceSource } from "./bytes/source";
export type { DurationUnit, TimeUnit } from "./cells/units";
export { spreadTrace } from "./items/spread";
export { type TraceOptions, traceChoices } from "./options";
export { previewTrace, type TracePreview } from "./preview";
export { readTrace } from "./read-trace";
export type { Clock, ColumnReading, Trace, TraceFile, Understood } from "./trace";
