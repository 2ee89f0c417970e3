import { HEADROOM, type Kernel, NO_EXPONENT } from "./block-row";

/** An exponent moves in steps of this many bits, so that those of neighbours are nearly always equal. */
const STEP = HEADROOM;

/** Two phases need one division, not two in turn. The determinant is written so that nothing is subtracted. */
const INVERSE_OF_TWO = `
  const d = 1 / (s0 * (s1 + x10) + x01 * s1);
  const U00 = (s1 + x10) * d, U01 = x01 * d, U10 = x10 * d, U11 = (s0 + x01) * d;`;

const kernels = new Map<string, Kernel | undefined>();

/**
 * The step of plain-kernel.ts for r ≥ 1 and the cells of the band, with the loops over the phases
 * written out for one p. Every entry is then a local variable, which makes it many times faster.
 * It reads the row above from `above`. There is none where code may not be compiled at run time.
 * @param withExponents Whether each block has its own exponent. If not, all keep the first row's.
 * @param withCurve Whether the speed may be other than min(n, c). That puts a call in the loops, which slows them.
 */
export function unrolledKernel(
  p: number,
  withExponents: boolean,
  withCurve: boolean,
): Kernel | undefined {
  const key = `${p} ${withExponents} ${withCurve}`;
  if (!kernels.has(key)) kernels.set(key, compile(sources(p, withExponents, withCurve)));
  return kernels.get(key);
}

function compile(passes: readonly string[]): Kernel | undefined {
  try {
    // An engine will not optimise a very long function, so each pass is one of its own.
    const [forward, backward] = passes.map((source) => new Function("row", "r", source) as Kernel);
    return (row, r) => {
      forward(row, r);
      backward(row, r);
    };
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}

/** The text of the two passes. A variable such as F12 is the entry (1, 2) of F. */
function sources(p: number, withExponents: boolean, withCurve: boolean): string[] {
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

  // Each pass adds a stored block to a running one. These bring the two to the larger exponent,
  // by the factors `stored` and `running`, and bring a block back near 1.
  const scaling = (text: string) => (withExponents ? text : "");
  const align = scaling(`
    const gap = exponents[k] - exponent;
    const stored = gap >= 0 ? 1 : gap === ${-STEP} ? ${2 ** -STEP} : 0;
    const running = gap <= 0 ? 1 : gap === ${STEP} ? ${2 ** -STEP} : 0;
    if (gap > 0) exponent += gap;`);
  const [stored, running] = [scaling("stored * "), scaling("running * ")];
  const normalise = (block: string) =>
    scaling(`
    let size = ${sum((i) => sum((j) => `${block}${i}${j}`))};
    if (size === 0) exponent = ${NO_EXPONENT};
    else if (size < ${2 ** (-STEP / 2)} || size > ${2 ** (STEP / 2)}) {
      const shift = ${STEP} * Math.round(Math.log2(size) / ${STEP}), half = 2 ** (-shift / 2);
      ${eachEntry((i, j) => `${block}${i}${j} = ${block}${i}${j} * half * half;`)}
      exponent += shift;
    }
    exponents[k] = exponent;`);

  const speedOf = (n: string) =>
    `(${n} >= levelFrom ? capacity / (${n}) : ${withCurve ? `each(${n})` : 1})`;
  const start = `
    const { m, low, Z, above, exponents, U, T, returns, mass, primary, falling } = row;
    const { capacity, levelFrom, each } = row.curve;
    const { arrivalRates, switchRates } = row.phases;
    const unit = ${2 ** -HEADROOM};
    ${each((i) => `const L${i} = arrivalRates[${i}];`)}`;

  const forwardPass = `
    ${each((i) => `let h${i} = 0;`)}
    ${eachEntry((i, j, at) => `const Q${i}${j} = switchRates[${at}], T${i}${j} = (r + 1) * T[${at}]; let B${i}${j} = 0, F${i}${j} = 0;`)}
    ${scaling(`let exponent = ${NO_EXPONENT};`)}

    let speed = ${speedOf("low + r")};
    for (let k = low, at = k * ${p * p}; k < m; k++, at += ${p * p}) {
      const a = k * speed, e = r * speed;
      speed = ${speedOf("k + r + 1")};
      ${align}
      ${eachEntry((i, j, at) => `const z${i}${j} = above[at + ${at}];`)}
      ${eachEntry((i, j) => `let b${i}${j} = ${stored}speed * (${sum((l) => `T${i}${l} * z${l}${j}`)}) + ${running}(${sum((l) => `B${i}${l} * F${l}${j}`)});`)}
      ${normalise("b")}
      ${eachEntry((i, j, at) => `Z[at + ${at}] = B${i}${j} = b${i}${j};`)}
      ${each((i) => `const g${i} = e + a * h${i}; let s${i} = L${i} + g${i};`)}
      ${eachEntry((i, j) => (i === j ? "" : `let x${i}${j} = Q${i}${j} + a * F${i}${j};`))}
      ${p === 2 ? INVERSE_OF_TWO : factor + solve}
      ${eachEntry((i, j, at) => `U[at + ${at}] = U${i}${j}; F${i}${j} = U${i}${j} * L${j};`)}
      ${each((i) => `h${i} = ${sum((j) => `U${i}${j} * g${j}`)};`)}
    }`;

  const backwardPass = `
    let speed = ${speedOf("m + r")};
    ${eachEntry((i, j) => `let Z${i}${j} = ${i === j ? 2 ** HEADROOM : 0};`)}
    ${each((i) => `let mass${i} = Z${i}${i}, primary${i} = m * mass${i}, falling${i} = speed * mass${i};`)}
    ${scaling(`let exponent = ${-HEADROOM};`)}
    for (let k = m - 1, at = k * ${p * p}; k >= low; k--, at -= ${p * p}) {
      const a = (k + 1) * speed;
      speed = ${speedOf("k + r")};
      ${align}
      ${eachEntry((i, j, at) => `const b${i}${j} = ${stored}Z[at + ${at}] + ${running}a * Z${i}${j}, U${i}${j} = U[at + ${at}];`)}
      ${eachEntry((i, j) => `Z${i}${j} = ${sum((l) => `b${i}${l} * U${l}${j}`)};`)}
      ${normalise("Z")}
      ${eachEntry((i, j, at) => `Z[at + ${at}] = Z${i}${j};`)}
      ${scaling(`const scale = exponent === 0 ? ${2 ** HEADROOM} : exponent === ${-STEP} ? 1 : 0;`)}
      ${each(
        (i) => `const time${i} = ${scaling("scale * ")}(${sum((j) => `Z${i}${j}`)});
        mass${i} += time${i}; primary${i} += k * time${i}; falling${i} += speed * time${i};`,
      )}
    }

    const leaving = (r + 1) * ${speedOf("m + r + 1")};
    const last = ${withExponents ? "2 ** exponents[m - 1]" : "unit"};
    ${eachEntry((_, j, at) => `returns[${at}] = leaving * T[${at}] + (m > 0 ? last * Z[(m - 1) * ${p * p} + ${at}] * L${j} : 0);`)}
    ${each((i) => `mass[${i}] = unit * mass${i}; primary[${i}] = unit * primary${i}; falling[${i}] = unit * r * falling${i};`)}`;
  return [start + forwardPass, start + backwardPass];
}
