// The figures printed in E. Sohn and C. Knessl, "Storage allocation under processor sharing I:
// exact solutions and asymptotics", arXiv:0907.3693, section 7. Only the notation is changed.

export type PrintedRow = readonly [parameter: number, k: number, ...printed: string[]];

/** m = 3 and r = 1/ε. Each row has ε, k, and the exact, one-term and two-term values, truncated. */
export const TABLE_1: readonly PrintedRow[] = [
  [0.1, 0, "5.40e-5", "2.20e-4", "<0"],
  [0.1, 1, "6.96e-4", "2.20e-3", "<0"],
  [0.1, 2, "4.63e-3", "1.10e-2", "<0"],
  [0.1, 3, "2.10e-2", "3.67e-2", "1.28e-2"],
  [0.05, 0, "6.28e-6", "1.37e-5", "1.03e-6"],
  [0.05, 1, "1.46e-4", "2.75e-4", "7.58e-5"],
  [0.05, 2, "1.72e-3", "2.75e-3", "1.31e-3"],
  [0.05, 3, "1.36e-2", "1.83e-2", "1.24e-2"],
  [0.02, 0, "2.50e-7", "3.53e-7", "2.22e-7"],
  [0.02, 1, "1.34e-5", "1.76e-5", "1.25e-5"],
  [0.02, 2, "3.61e-4", "4.41e-4", "3.48e-4"],
  [0.02, 3, "6.49e-3", "7.35e-3", "6.40e-3"],
  [0.01, 0, "1.84e-8", "2.20e-8", "1.79e-8"],
  [0.01, 1, "1.91e-6", "2.20e-6", "1.88e-6"],
  [0.01, 2, "9.96e-5", "1.10e-4", "9.87e-5"],
  [0.01, 3, "3.45e-3", "3.67e-3", "3.43e-3"],
];

/** m = 3 and ρ = 0.5. Each row has r, k, and the exact and asymptotic values, rounded. */
export const TABLE_2: readonly PrintedRow[] = [
  [5, 0, "2.29e-5", "9.38e-5"],
  [5, 1, "1.58e-4", "4.69e-4"],
  [5, 2, "6.02e-4", "1.17e-3"],
  [5, 3, "1.65e-3", "1.95e-3"],
  [10, 0, "1.60e-7", "3.66e-7"],
  [10, 1, "1.94e-6", "3.66e-6"],
  [10, 2, "1.23e-5", "1.83e-5"],
  [10, 3, "5.49e-5", "6.10e-5"],
  [20, 0, "2.83e-11", "4.47e-11"],
  [20, 1, "6.29e-10", "8.94e-10"],
  [20, 2, "7.18e-9", "8.94e-9"],
  [20, 3, "5.60e-8", "5.96e-8"],
  [30, 0, "9.41e-15", "1.29e-14"],
  [30, 1, "3.04e-13", "3.88e-13"],
  [30, 2, "5.00e-12", "5.82e-12"],
  [30, 3, "5.57e-11", "5.82e-11"],
  [40, 0, "4.18e-18", "5.33e-18"],
  [40, 1, "1.77e-16", "2.13e-16"],
  [40, 2, "3.79e-15", "4.26e-15"],
  [40, 3, "5.49e-14", "5.68e-14"],
  [50, 0, "2.19e-21", "2.66e-21"],
  [50, 1, "1.15e-19", "1.33e-19"],
  [50, 2, "3.03e-18", "3.31e-18"],
  [50, 3, "5.40e-17", "5.55e-17"],
];

/** The one entry that is known to be misprinted, and what it should read. */
export const MISPRINT = { table: 2, r: 50, k: 2, column: "asymptotic", correct: "3.33e-18" };
