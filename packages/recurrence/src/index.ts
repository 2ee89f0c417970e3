export { coefficientA } from "./coefficients";
export { recurrenceSolver, sequenceD } from "./recurrence-solver";
