import { reproducePaper } from "@firstfit/analysis";
import { expect, test } from "vitest";
import { paperTables, paperVerdicts } from "../src";

test("the paper's entries fall into its two tables, and the misprint is named", () => {
  const entries = reproducePaper();
  const [first, second] = paperTables(entries);
  expect([first.rows.length, second.rows.length]).toEqual([48, 48]);
  expect(second.rows[1]).toEqual([
    "0.5",
    "5",
    "0",
    "asymptotic",
    "9.38e-5",
    "9.37500e-5",
    "agrees",
  ]);
  expect(paperVerdicts(entries)).toEqual([
    "95 of 96 entries agree.",
    "A misprint in Table 2 at r = 50, k = 2, asymptotic: 3.31e-18 is printed for 3.33e-18.",
  ]);
});
