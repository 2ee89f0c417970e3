import { type CellShare, type Model, UnsupportedError } from "@firstfit/model";
import Decimal from "decimal.js";
import { type Form, SUM_ROUNDING } from "./form";

/** Digits carried beyond those that cancel. */
const GUARD_DIGITS = 30;
/** Past these a cell takes too long, and the form refuses. */
const MOST_DIGITS = 900;
const MOST_TERMS = 30_000;
/** Enough digits of a double that its difference from 1 is kept. */
const INPUT_DIGITS = 50;

function refuse(r: number): never {
  throw new UnsupportedError(
    `At r = ${r} and this load, that \`form\` needs over ${MOST_DIGITS} digits or ${MOST_TERMS} terms ` +
      "to outlast its cancellation. Leave it out to use the stable form.",
    "form",
  );
}

/** Evaluates a share with enough digits to lose `lostLog` of them, in the natural logarithm. */
function extended(
  model: Model,
  r: number,
  lostLog: number,
  share: (rho: Decimal, one: Decimal) => Decimal,
): CellShare {
  const precision = Math.ceil(lostLog / Math.LN10) + GUARD_DIGITS;
  if (precision > MOST_DIGITS) refuse(r);
  const one = new (Decimal.clone({ precision }))(1);
  const given = one.times(model[model.exact].toPrecision(INPUT_DIGITS));
  const value = share(model.exact === "rho" ? given : one.minus(given), one);
  return {
    logShare: new Decimal(value).toSignificantDigits(20).ln().toNumber(),
    error: SUM_ROUNDING,
  };
}

/** The length of a series whose terms go like ρ^L C(L + r + 2, L), and the size that it cancels. */
function plan({ rho }: Model, r: number): { terms: number; lostLog: number } {
  const logSum = -(r + 3) * Math.log1p(rho);
  let [terms, logTerm, peak] = [0, 0, 0];
  while (logTerm > logSum - GUARD_DIGITS * Math.LN10) {
    if (++terms > MOST_TERMS) refuse(r);
    logTerm += Math.log((rho * (terms + r + 2)) / terms);
    peak = Math.max(peak, logTerm);
  }
  return { terms, lostLog: peak - logSum };
}

/** (4.15), by Horner's rule from its far end. */
export const alternatingSeries: Form = {
  m: 1,
  equations: ["4.15"],
  givesLastColumn: false,
  share(model, _, r) {
    const { terms, lostLog } = plan(model, r);
    return extended(model, r, lostLog, (rho, one) => {
      let sum = one.times(0);
      for (let l = terms; l >= 0; l--) {
        const later = sum
          .times(rho)
          .times(l + r + 1)
          .div(l + 1);
        sum = one
          .div(l + r + 1)
          .plus(rho.div(l + r + 2))
          .minus(later);
      }
      return sum.times(rho).times(rho.plus(1).pow(r - 1));
    });
  },
};

/** (4.16): a finite sum, which all but cancels a logarithm. */
export const finiteSum: Form = {
  m: 1,
  equations: ["4.16"],
  givesLastColumn: false,
  share: (model, _, r) =>
    extended(model, r, (r + 1) * Math.log1p(1 / model.rho) + 2 * Math.log(r), (rho) => {
      const sumOfRates = rho.plus(1);
      const q = rho.div(sumOfRates);
      let sum = sumOfRates
        .times(r + 1)
        .minus(sumOfRates.ln().plus(rho).plus(2).times(r))
        .plus(r - 1);
      for (let l = 1, power = q; l < r; l++, power = power.times(q))
        sum = sum.plus(power.times(r - l).div(l));
      return sum.div(q.pow(r)).div(sumOfRates);
    }),
};

/**
 * (4.29) to (4.32), which are the same double series under two indexings. Its ratios of Γ are
 * finite products, so the inner sum at n = L + r follows from the one at n + 1.
 */
export const doubleSeries: Form = {
  m: 2,
  equations: ["4.29", "4.30", "4.31", "4.32"],
  givesLastColumn: false,
  share(model, k, r) {
    const { terms, lostLog } = plan(model, r);
    return extended(model, r, lostLog, (rho, one) => {
      const q = rho.div(rho.plus(1));
      const [qSquared, a] = [q.times(q), q.div(rho.plus(1))];
      let inner = one.times(0);
      let sum = inner;
      for (let l = terms; l >= 0; l--) {
        const n = l + r;
        inner = one
          .div(n * (n + 1) * (n + 2))
          .plus(qSquared.times(inner))
          .div(a.neg().plus(n + 1));
        sum = inner.times(k === 0 ? 1 : n).minus(
          sum
            .times(rho)
            .times(n + 2)
            .div(l + 1),
        );
      }
      return sum
        .times(2 * (r + k) * (r + 1))
        .times(rho.pow(2 - k))
        .times(rho.plus(1).pow(r - 2 + k));
    });
  },
};
