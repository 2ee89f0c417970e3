// It takes its thread down at m = 3: quietly at a light load, and else with an error.
import truncated from "../../../../examples/truncated-solver.mjs";

export default {
  ...truncated,
  name: "dying",
  solve(model) {
    if (model.m !== 3) return truncated.solve(model);
    if (model.rho < 0.2) process.exit(0);
    throw new RangeError("out of room");
  },
};
