export type { FitCheck } from "./fit/check";
export {
  type FitOptions,
  fitWorkload,
  type WorkloadFit,
} from "./fit/fit-workload";
export type {
  CheapestSlots,
  Forecast,
  ForecastRange,
  Plan,
  PlanBasis,
  PlanOptions,
} from "./plan/plan";
export { planTrace } from "./plan/plan-trace";
export { type AssessOptions, assessTrace, type TraceAssessment } from "./traces/assess-trace";
export type { ObservedPercentiles } from "./traces/percentiles";
export { sampleLog } from "./traces/sample-log";
export { type SlotsInUse, slotsOverTime } from "./traces/slots-over-time";
