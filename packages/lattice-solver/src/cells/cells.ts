import { type Model, partOfWork, totalLaw, type WorkOptions } from "@firstfit/model";
import { type Scaled, scaledLog, scaledProduct, scaledQuotient } from "@firstfit/numerics";
import { BandedRow, FULL_DEPTH } from "../rows/banded-row";
import { wholeRow } from "../rows/blocked-row";
import {
  holesDuringLeadIn,
  leadInForCells,
  leadInForDeepCells,
  SHORTER_LEAD_IN,
} from "../rows/lead-in";
import { rowZero } from "../rows/row-zero";
import { sweep } from "../rows/sweep";
import { cellRounding } from "./rounding";

/** One sweep serves a block of neighbouring rows, of about this many cells. */
const BLOCK_CELLS = 2 ** 16;
const FEWEST_BLOCK_ROWS = 12;
const MOST_BLOCK_ROWS = 64;
/** Enough for a stencil that straddles two blocks, with the second sweep of each. */
const BLOCKS_KEPT = 8;
/** A cell from a banded row is trusted while it is 100 bits clear of the band's floor. */
const TRUSTED_LOG_DEPTH = (FULL_DEPTH - 100) * Math.LN2;
/** Two logarithms that agree this closely, relatively, end the search for a lead-in. */
const LOG_AGREEMENT = 1e-14;
/** The effort of a sweep that settles a doubt left by the shorter one. */
const LONGER_LEAD_IN = 1.5;

type Block = ((k: number) => Scaled)[];

/** Single cells at any r, in any range. */
export interface Cells {
  /** π(k,r), right wherever it fits a double. */
  near(k: number, r: number): Scaled;
  /** Whether a value from banded rows, at row r, is clear of the cells that they drop. */
  trusts(value: Scaled, r: number): boolean;
  /** π(k,r), however small. */
  exact(k: number, r: number): Scaled;
  relativeError(k: number, r: number): number;
}

/** Cells on demand, for ρ > 0. The last few blocks of rows are kept. */
export function createCells(model: Model, work: WorkOptions): Cells {
  const { m } = model;
  const law = totalLaw(model);
  const fitting = Math.floor(BLOCK_CELLS / (m + 1));
  const blockRows = Math.max(FEWEST_BLOCK_ROWS, Math.min(MOST_BLOCK_ROWS, fitting));
  const kept = new Map<string, Block>();

  function cell(k: number, r: number, effort: number, extended: boolean, part = work): Scaled {
    const first = r - (r % blockRows);
    const top = first + blockRows - 1;
    const leadIn = extended
      ? leadInForDeepCells(model, top, m - k, effort)
      : leadInForCells(model, top, effort);
    const key = `${first} ${leadIn} ${extended}`;
    let block = kept.get(key);
    if (!block) {
      block = sweepBlock(model, first, top, leadIn, extended, part);
      if (kept.size === BLOCKS_KEPT) kept.delete([...kept.keys()][0]);
      kept.set(key, block);
    }
    return block[r - first](k);
  }

  function trusts(value: Scaled, r: number): boolean {
    const largest = law.logProbability(Math.max(m + r, law.mode));
    return scaledLog(value) - largest > -TRUSTED_LOG_DEPTH;
  }

  /** The cell from a sweep that has converged, and what is left in it of the starting row. */
  function converged(k: number, r: number): { value: Scaled; truncation(allowed: number): number } {
    const near = cell(k, r, 1, false);
    if (k + r === 0 || trusts(near, r)) {
      const distance = (effort: number) => logDistance(near, cell(k, r, effort, false));
      // A shorter sweep bounds the error cheaply, but what it shows may be all its own.
      const truncation = (allowed: number) =>
        distance(SHORTER_LEAD_IN) <= allowed
          ? distance(SHORTER_LEAD_IN)
          : 2 * distance(LONGER_LEAD_IN);
      return { value: near, truncation };
    }
    // The more holes a cell has, the higher the rows that feed it.
    // The first two sweeps are always needed, so they report as one step.
    const split = SHORTER_LEAD_IN / (SHORTER_LEAD_IN + 1);
    let shorter = cell(k, r, SHORTER_LEAD_IN, true, partOfWork(work, 0, split));
    for (let effort = 1; ; effort *= 2) {
      const value = cell(k, r, effort, true, partOfWork(work, effort === 1 ? split : 0, 1));
      const distance = logDistance(value, shorter);
      if (distance <= LOG_AGREEMENT * Math.abs(scaledLog(value))) {
        return { value, truncation: () => distance };
      }
      shorter = value;
    }
  }

  return {
    near: (k, r) => cell(k, r, 1, false),
    trusts,
    exact: (k, r) => converged(k, r).value,
    relativeError(k, r) {
      const { value, truncation } = converged(k, r);
      const rounding = cellRounding(model, k, r, scaledLog(value));
      return truncation(rounding) + rounding;
    },
  };
}

/** |log a − log b|, which is the relative difference when that is small. */
export function logDistance(a: Scaled, b: Scaled): number {
  return a.mantissa === b.mantissa && a.mantissa === 0
    ? 0
    : Math.abs(scaledLog(scaledQuotient(a, b)));
}

function sweepBlock(
  model: Model,
  first: number,
  top: number,
  leadIn: number,
  extended: boolean,
  work: WorkOptions,
): Block {
  const holesAfter = holesDuringLeadIn(model, top, leadIn);
  const row = extended ? wholeRow(model, holesAfter) : new BandedRow(model, FULL_DEPTH);
  const block: Block = new Array(top - first + 1);
  const span = { ...work, bottom: Math.max(first, 1), top, leadIn };
  sweep(model, row, span, (r, weight) => {
    const cells = row.snapshot();
    block[r - first] = (k) => scaledProduct(weight, cells(model.m - k));
  });
  if (first === 0) block[0] = rowZero(model, block[1]);
  return block;
}
