export { boundaryLayerSolver, boundaryLayerTerms } from "./boundary-layer";
export { heavyTrafficSolver } from "./heavy-traffic";
export { manySlotsOverflow, manySlotsSolver } from "./many-slots";
export type { ExpansionOptions } from "./parts/far-rows";
export { tailSolver } from "./tail";
export { uniformSolver } from "./uniform";
