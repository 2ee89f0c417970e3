export {
  type FitCheck,
  type FitOptions,
  fitWorkload,
  type WorkloadFit,
} from "./fit/fit-workload";
export { type AssessOptions, assessTrace, type TraceAssessment } from "./traces/assess-trace";
export { sampleLog } from "./traces/sample-log";
export { type SlotsInUse, slotsOverTime } from "./traces/slots-over-time";
