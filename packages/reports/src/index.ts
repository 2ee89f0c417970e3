export { capNotes, capSentence, capTable } from "./cap-sizing";
export { type ComparisonTables, comparisonNotes, comparisonTables } from "./comparison";
export { costNotes, costSentences, costTable } from "./cost-sizing";
export { describeError } from "./error";
export { fitCaveats, fitTable, fitVerdict, phaseSentences } from "./fit";
export { type MethodFormula, methodFormulas } from "./formulas";
export { escapeHtml, type ReportBlock, reportHtml, reportStart } from "./html";
export { latexLines } from "./latex";
export { averagesTable, describeInterval, liveSentences } from "./live";
export { loadTexts } from "./load-texts";
export { type Figures, measuresTable, overflowSentences } from "./measures";
export { methodsSentence, paperTables, paperVerdicts } from "./paper";
export {
  planCostTable,
  planHeadlines,
  planNotes,
  planRecords,
  planSizeCommand,
  planTable,
} from "./plan";
export { poolNotes, poolSentences, poolTable } from "./pool-sizing";
export { processorNotes, processorSentence, processorTable } from "./processor-sizing";
export {
  describeService,
  replayFigures,
  replaySentences,
  replayTable,
  whatIfSentences,
  whatIfTable,
} from "./replay";
export { serviceSentence, serviceSentences } from "./service";
export { cycleSentences, cycleTable, simulatedSizeSentence } from "./simulated-size";
export { simulatedTimesSentences } from "./simulated-times";
export { growthSentence, sizingNotes, sizingSentence, sizingTable, targetNames } from "./sizing";
export { describeSteps, surgeErrorSentence, surgeSentences, surgeTable } from "./surge";
export { timeUnit } from "./surge-time";
export { percentileNotes, type SweepColumn, sweepColumns, sweepLine } from "./sweep";
export { columnBlocks, type Table } from "./table";
export { describeTimeLeft, timeLeftEstimator } from "./time-left";
export { understoodTable } from "./trace";
export { type WasteTables, wasteErrorSentence, wasteTables } from "./waste";
