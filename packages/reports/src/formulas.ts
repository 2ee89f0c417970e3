/**
 * What a method computes, in LaTeX, with a line on where it holds. Numbers in brackets are the paper's equations.
 * @internal
 */
export interface MethodFormula {
  readonly solver: string;
  readonly remark: string;
  /** Each is short enough for a line of its own. */
  readonly lines: readonly string[];
}

const tex = String.raw;

/**
 * The formula of each of the built-in methods, with ε = 1 − ρ and one processor.
 * @example methodFormulas[0].solver // "lattice"
 * @internal
 */
export const methodFormulas: readonly MethodFormula[] = [
  {
    solver: "lattice",
    remark:
      "Exact. The balance equations (2.1), here for 0 < k < m, are solved a row at a time, from far above down to row 0.",
    lines: [
      tex`(1+\rho)\,\pi(k,r) = \rho\,\pi(k-1,r)`,
      tex`{} + \frac{k+1}{k+r+1}\,\pi(k+1,r)`,
      tex`{} + \frac{r+1}{k+r+1}\,\pi(k,r+1)`,
    ],
  },
  {
    solver: "phases",
    remark:
      "Exact, with bursts or a cap too. It is the same sweep, with a vector over the phases in each cell.",
    lines: [
      tex`\boldsymbol\pi(k,r) = \boldsymbol\pi(m,r)\,Z_{k,r},\quad`,
      tex`\boldsymbol\pi(m,r) = \boldsymbol\pi(m,r-1)\,T_r`,
    ],
  },
  {
    solver: "closed-form",
    remark: "Exact, for m = 1 or 2. This is (4.17), for m = 1 and r ≥ 1.",
    lines: [
      tex`\pi(0,r) = \frac{\varepsilon\rho^r}{1+\rho}`,
      tex`\sum_{n\ge1}\frac{n}{r+n}\Bigl(\frac{\rho}{1+\rho}\Bigr)^{n}`,
    ],
  },
  {
    solver: "recurrence",
    remark:
      "Exact, by (5.7). The coefficients A are known, and the sequence d comes from a recurrence, (5.15).",
    lines: [tex`\pi(k,r) = \sum_{l=0}^{k}(-1)^l\binom{l+r}{r}`, tex`\,A(k,r;l)\,d(r+l)`],
  },
  {
    solver: "heavy-traffic",
    remark: "For a small ε at a fixed Y = εr, by (3.4).",
    lines: [
      tex`\pi(k,r) \approx \varepsilon^{m-k+1}\frac{m!}{k!}\,e^{-Y}Y^{k-m}`,
      tex`{}\times\Bigl[1-\varepsilon\Bigl(\frac Y2+m`,
      tex`{}+\frac{m^2+(2-k)m-k}{Y}\Bigr)\Bigr]`,
    ],
  },
  {
    solver: "tail",
    remark: "For a large r at any load, with h = m − k free primary slots.",
    lines: [
      tex`\pi(k,r) \approx \varepsilon\rho^{m+r}\frac{m!}{k!\,r^h}\Bigl(1-\frac{c_1}{r}\Bigr),\quad`,
      tex`c_1 = \tfrac{h(m+k+1)}{2}+\rho\bigl(m+\tfrac{h(h+1)}{2}\bigr)`,
    ],
  },
  {
    solver: "boundary-layer",
    remark:
      "For a small ε at a fixed r. The two terms solve the balance equations at ρ = 1, in section 6.2.",
    lines: [tex`\pi(k,r) \approx \varepsilon\bigl[Q^0(k,r)+\varepsilon\,Q^1(k,r)\bigr]`],
  },
  {
    solver: "uniform",
    remark: "For a small ε at any r, from the same two terms.",
    lines: [tex`\pi(k,r) \approx \varepsilon\rho^r\bigl[Q^0+\varepsilon\,(Q^1+r\,Q^0)\bigr]`],
  },
  {
    solver: "many-slots",
    remark: "For a large m at a fixed εm, with h free primary slots. This one is ours.",
    lines: [
      tex`\pi(m-h,r) \approx \varepsilon\rho^{m-h+r}`,
      tex`\,\frac{r}{m+r}\Bigl(\frac{m}{m+r}\Bigr)^{h}`,
    ],
  },
];
