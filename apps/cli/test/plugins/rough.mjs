// The geometric law of m = 0, with options of its own, and an error that it admits in one row only.
export default {
  name: "rough",
  kind: "exact",
  options: [{ name: "claimedError", type: "number", description: "the error to admit in row 5" }],
  optionNames: ["noLabel"],
  supports: ({ m }) => (m === 0 ? { ok: true } : { ok: false, reason: "it is for m = 0" }),
  solve(model, { claimedError = 1e-3, noLabel = "rough" } = {}) {
    const probability = (_, r) => model.epsilon * model.rho ** r;
    return {
      model,
      solver: JSON.stringify(noLabel),
      probability,
      logProbability: (k, r) => Math.log(probability(k, r)),
      relativeError: (_, r) => (r === 5 ? claimedError : 1e-15),
      table: (rMax) => Float64Array.from({ length: rMax + 1 }, (_, r) => probability(0, r)),
    };
  },
};
