import type { Model } from "@firstfit/model";
import { layOut } from "@firstfit/numerics";
import { sweepRates } from "./rates";
import type { BandSolver } from "./row";
import { crowdsForKernel } from "./sharing";
import { kernelPool } from "./wasm-kernels";

/** Solves rows with kernel/twisted-row.ts, or gives nothing where there is no WebAssembly SIMD. */
export function simdSolver(model: Model): BandSolver | undefined {
  const kernels = kernelPool.take();
  if (!kernels) return undefined;
  const { m, processors } = model;
  const { arrival, service } = sweepRates(model);
  const { solveRow } = kernels;
  // Addresses are kept, as asking an array for its own takes as long as several cells do.
  let at = { steps: 0, blocks: 0, one: 0, other: 0 };
  let one: Float64Array | undefined;
  let crowds: Float64Array;
  const crowdsOf = crowdsForKernel(model);
  return {
    allocate(length) {
      const parts = layOut(kernels, {
        blocks: 4,
        steps: 2 * length,
        one: length,
        other: length,
        crowds: length,
      });
      ({ one, crowds } = parts);
      at = {
        steps: parts.steps.byteOffset,
        blocks: parts.blocks.fill(1).byteOffset,
        one: parts.one.byteOffset,
        other: parts.other.byteOffset,
      };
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
        above === one ? at.one : at.other,
        below === one ? at.one : at.other,
        at.steps,
        at.blocks,
        0,
        crowdsOf(crowds, r, edge),
      ),
    release: () => kernelPool.release(kernels),
  };
}
