export { type ExpansionOptions, heavyTrafficSolver, tailSolver } from "./far-rows";
export { boundaryLayerSolver, boundaryLayerTerms, uniformSolver } from "./near-rows";
