import fc from "fast-check";

// Every property sees the same cases on every run. FIRSTFIT_SEED explores others.
fc.configureGlobal({ seed: Number(process.env.FIRSTFIT_SEED ?? 9073693) });

// Mutation testing runs the tests hundreds of times over, so its properties try fewer cases.
if (process.env.FIRSTFIT_TEST_PACKAGE)
  fc.configureGlobal({ ...fc.readConfigureGlobal(), numRuns: 5 });
