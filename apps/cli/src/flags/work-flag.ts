import { Option } from "commander";

const LAWS =
  "exponential, deterministic, erlang:STAGES, hyperexponential:CV, lognormal:CV or pareto:ALPHA";

/** @param start Begins the flag's help. */
export function workFlag(start = ""): Option {
  return new Option("--work <law>", `${start}law of an item's work: ${LAWS}`);
}
