export type { Check, Report, Verdict } from "./check";
export { type Conformance, checkConformance } from "./conformance";
export { type ValidateOptions, validated, validateSolution } from "./validate";
