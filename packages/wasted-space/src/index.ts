export { wastedSpaceFrom } from "./from-joint";
export { conjecturedLimit, type PublishedResult, publishedResults } from "./published";
export type { WastedSpace } from "./wasted-space";
export { type WasteOptions, wastedSpaceSolver } from "./wasted-space-solver";
