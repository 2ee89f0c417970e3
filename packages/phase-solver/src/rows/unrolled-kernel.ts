import { HEADROOM, type Kernel } from "./block-row";
import { plainKernel } from "./plain-kernel";

/** No entry falls under this many bits below k = m, which keeps the arithmetic clear of slow subnormals. */
export const FLOOR_DEPTH = 1200;

/** Two phases need one division, not two in turn. The determinant is written so that nothing is subtracted. */
const INVERSE_OF_TWO = `
  const d = 1 / (s0 * (s1 + x10) + x01 * s1);
  const U00 = (s1 + x10) * d, U01 = x01 * d, U10 = x10 * d, U11 = (s0 + x01) * d;`;

const kernels = new Map<number, Kernel>();

/**
 * The step of plain-kernel.ts for r ≥ 1, with no exponents, and with the loops over the phases
 * written out for one p. Every entry is then a local variable, which makes it many times faster.
 * Where code may not be compiled at run time, the plain kernel stands in.
 */
export function unrolledKernel(p: number): Kernel {
  const kernel = kernels.get(p) ?? compile(p);
  kernels.set(p, kernel);
  return kernel;
}

function compile(p: number): Kernel {
  try {
    // An engine will not optimise a very long function, so each pass is one of its own.
    const [forward, backward] = sources(p).map(
      (source) => new Function("row", "r", source) as Kernel,
    );
    return (row, r) => {
      forward(row, r);
      backward(row, r);
    };
  } catch (error) {
    if (error instanceof EvalError) return plainKernel;
    throw error;
  }
}

/** The text of the two passes. A variable such as F12 is the entry (1, 2) of F. */
function sources(p: number): string[] {
  const indices = Array.from({ length: p }, (_, i) => i);
  const each = (line: (i: number) => string, from = 0, to = p) =>
    indices.slice(from, to).map(line).join("\n");
  const eachEntry = (line: (i: number, j: number, at: number) => string) =>
    each((i) => each((j) => line(i, j, i * p + j)));
  const sum = (term: (l: number) => string, from = 0, to = p) =>
    indices.slice(from, to).map(term).join(" + ") || "0";
  const plus = (term: (l: number) => string, from: number, to = p) =>
    from < to ? ` + ${sum(term, from, to)}` : "";

  // As invertRates: x holds the off-diagonal rates and then the multipliers, and d the pivots' reciprocals.
  const factor = each(
    (j) => `
    const d${j} = 1 / (s${j}${plus((l) => `x${j}${l}`, j + 1)});
    ${each(
      (i) => `x${i}${j} *= d${j}; s${i} += x${i}${j} * s${j};
      ${each((l) => (l === i ? "" : `x${i}${l} += x${i}${j} * x${j}${l};`), j + 1)}`,
      j + 1,
    )}`,
  );
  const forward = (i: number, c: number) =>
    i === c ? "1" : `x${i}${c}${plus((j) => `x${i}${j} * y${j}${c}`, c + 1, i)}`;
  const solve = each(
    (c) => `
    ${each((i) => `const y${i}${c} = ${forward(i, c)};`, c)}
    ${indices
      .toReversed()
      .map((i) => {
        const terms = [
          ...(i >= c ? [`y${i}${c}`] : []),
          ...indices.slice(i + 1).map((l) => `x${i}${l} * U${l}${c}`),
        ];
        return `const U${i}${c} = (${terms.join(" + ")}) * d${i};`;
      })
      .join("\n")}`,
  );

  const start = `
    const { m, processors, Z, U, T, returns, mass, primary, falling } = row;
    const { arrivalRates, switchRates } = row.phases;
    const unit = ${2 ** -HEADROOM}, floor = ${2 ** (HEADROOM - FLOOR_DEPTH)};
    ${each((i) => `const L${i} = arrivalRates[${i}];`)}`;

  const forwardPass = `
    ${each((i) => `let h${i} = 0;`)}
    ${eachEntry((i, j, at) => `const Q${i}${j} = switchRates[${at}], T${i}${j} = (r + 1) * T[${at}]; let B${i}${j} = 0, F${i}${j} = 0;`)}

    let speed = Math.min(1, processors / r);
    for (let k = 0, at = 0; k < m; k++, at += ${p * p}) {
      const a = k * speed, e = r * speed;
      speed = k + r < processors ? 1 : processors / (k + r + 1);
      ${eachEntry((i, j, at) => `const z${i}${j} = Z[at + ${at}];`)}
      ${eachEntry((i, j) => `const b${i}${j} = speed * (${sum((l) => `T${i}${l} * z${l}${j}`)}) + ${sum((l) => `B${i}${l} * F${l}${j}`)};`)}
      ${eachEntry((i, j, at) => `Z[at + ${at}] = B${i}${j} = b${i}${j};`)}
      ${each((i) => `const g${i} = e + a * h${i}; let s${i} = L${i} + g${i};`)}
      ${eachEntry((i, j) => (i === j ? "" : `let x${i}${j} = Q${i}${j} + a * F${i}${j};`))}
      ${p === 2 ? INVERSE_OF_TWO : factor + solve}
      ${eachEntry((i, j, at) => `U[at + ${at}] = U${i}${j}; F${i}${j} = U${i}${j} * L${j};`)}
      ${each((i) => `h${i} = ${sum((j) => `U${i}${j} * g${j}`)};`)}
    }`;

  const backwardPass = `
    let speed = Math.min(1, processors / (m + r));
    ${eachEntry((i, j) => `let Z${i}${j} = ${i === j ? 2 ** HEADROOM : 0};`)}
    ${each((i) => `let mass${i} = Z${i}${i}, primary${i} = m * mass${i}, falling${i} = speed * mass${i};`)}
    for (let k = m - 1, at = k * ${p * p}; k >= 0; k--, at -= ${p * p}) {
      const a = (k + 1) * speed;
      speed = k + r <= processors ? 1 : processors / (k + r);
      ${eachEntry((i, j, at) => `const b${i}${j} = Z[at + ${at}] + floor + a * Z${i}${j}, U${i}${j} = U[at + ${at}];`)}
      ${eachEntry((i, j, at) => `Z[at + ${at}] = Z${i}${j} = ${sum((l) => `b${i}${l} * U${l}${j}`)};`)}
      ${each(
        (i) => `const time${i} = ${sum((j) => `Z${i}${j}`)};
        mass${i} += time${i}; primary${i} += k * time${i}; falling${i} += speed * time${i};`,
      )}
    }

    const above = (r + 1) * Math.min(1, processors / (m + r + 1));
    ${eachEntry((_, j, at) => `returns[${at}] = above * T[${at}] + (m > 0 ? unit * Z[(m - 1) * ${p * p} + ${at}] * L${j} : 0);`)}
    ${each((i) => `mass[${i}] = unit * mass${i}; primary[${i}] = unit * primary${i}; falling[${i}] = unit * r * falling${i};`)}`;
  return [start + forwardPass, start + backwardPass];
}
