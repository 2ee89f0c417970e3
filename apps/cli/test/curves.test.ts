import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import { expectRefusal, json, run } from "./run";

test("a delay is read with its unit, under either name, and said back", () => {
  const model = "--m 110 --arrival-rate 1200 --mean-service 12ms --cores 16";
  const { measures } = json(`solve ${model} --mean-delay 39ms`);
  expectClose(measures.overflowProbability, 0.00098441267388874, 1e-10);
  expect(run(`prob ${model} --io-wait 0.039 --k 60 --r 0`).stdout).toMatch(/mean delay of 39 ms/);
});

test("a sweep takes a list of speeds", () => {
  const [row] = json("sweep --m 6 --rho 2.4 --speeds 1,1.8,2.4,2.8,3");
  expectClose(row.overflowProbability, 0.210396486445648, 1e-10);
});

test.each([
  ["--rho 0.5 --mean-delay 40ms", /--mean-delay/],
  ["--rho 0.5 --speeds 1,2 --cores 2", /--speeds and --processors conflict/],
  ["--rho 0.5 --speeds 1,2 --solver recurrence", /one that can: lattice, phases/],
  ["--rho 2 --speeds 1,1.5", /top speed is 1.5/],
  ["--arrival-rate 1200 --mean-service 52ms --cores 16", /--cores infinite.*--mean-delay/s],
])("solve %s is refused with the cause", (flags, message) =>
  expectRefusal(`solve --m 3 ${flags}`, message),
);
