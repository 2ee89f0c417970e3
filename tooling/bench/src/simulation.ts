import { createModel } from "@firstfit/model";
import { simulate } from "@firstfit/simulation";
import { show, warmSeconds } from "./measure";

const EVENTS = 4e6;

/** The simulator's event rate. */
export function benchSimulation(): void {
  console.log("simulation");
  const [light, heavy] = [0.9, 0.999].map(
    (rho) =>
      EVENTS / 1e6 / warmSeconds(() => simulate(createModel({ m: 3, rho }), { events: EVENTS })),
  );
  show("events a second at ρ = 0.9", light, "million", { atLeast: 5 });
  show("at ρ = 0.999, against that", heavy / light, "×", { atLeast: 0.5 });
}
