import type { Model } from "@firstfit/model";
import { sweepRates } from "./rates";
import type { BandSolver } from "./row";
import { layOut, releaseKernels, takeKernels } from "./wasm-kernels";

/** Solves rows with kernel/twisted-row.ts, or gives nothing where there is no WebAssembly SIMD. */
export function simdSolver(model: Model): BandSolver | undefined {
  const kernels = takeKernels();
  if (!kernels) return undefined;
  const { m, processors } = model;
  const { arrival, service } = sweepRates(model);
  const { solveRow } = kernels;
  let steps = 0;
  let blocks = 0;
  return {
    allocate(length) {
      const parts = layOut(kernels, { blocks: 4, steps: 2 * length, one: length, other: length });
      steps = parts.steps.byteOffset;
      blocks = parts.blocks.fill(1).byteOffset;
      return [parts.one, parts.other];
    },
    solve: (above, below, r, edge, sumAbove, gain) =>
      solveRow(
        m,
        processors,
        arrival,
        service,
        r,
        edge,
        sumAbove,
        gain,
        above.byteOffset,
        below.byteOffset,
        steps,
        blocks,
        0,
      ),
    release: () => releaseKernels(kernels),
  };
}
