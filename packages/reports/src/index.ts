export { paperTables, paperVerdicts } from "./paper";
export type { Table } from "./table";
