import fc from "fast-check";

// Every property sees the same cases on every run. FIRSTFIT_SEED explores others.
fc.configureGlobal({ seed: Number(process.env.FIRSTFIT_SEED ?? 9073693) });
