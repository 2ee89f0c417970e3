export { comparisonTable, skippedSentences } from "./comparison";
export { describeError } from "./error";
export { measuresTable } from "./measures";
export { paperTables, paperVerdicts } from "./paper";
export { sizingNotes, sizingSentence, sizingTable, targetNames } from "./sizing";
export type { Table } from "./table";
export { type WasteTables, wasteErrorSentence, wasteTables } from "./waste";
export {
  describeService,
  replayFigures,
  replaySentences,
  replayTable,
  whatIfTable,
} from "./replay";
export { understoodTable } from "./trace";
