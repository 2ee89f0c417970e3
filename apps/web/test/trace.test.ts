import { assessTrace, fitWorkload, sampleLog } from "@firstfit/planning";
import { leastSlots } from "@firstfit/sizing";
import { readTrace } from "@firstfit/traces";
import { describe, expect, test } from "vitest";
import { runs, usePage } from "./open-page";

describe.runIf(runs)("the trace view", () => {
  const { open, settled, cell, saved, drop } = usePage();

  test("the sample goes from a log to a size and a saved workload, with the library's numbers", async () => {
    const trace = readTrace(sampleLog());
    const { leastM, leastMInterval, modelM } = assessTrace(trace, { maxOverflow: 0.01 });
    const { workload } = fitWorkload(trace);
    const page = await open("?view=trace");
    await page.click("text=Try a sample");
    await page.waitForSelector("figure svg");
    expect(await page.textContent(".answer")).toMatch(
      RegExp(
        `takes ${leastM} primary.*${leastMInterval.low} to ${leastMInterval.high}.*asks for ${modelM}`,
      ),
    );
    await page.click('button:text-is("Fit")');
    await page.waitForSelector(".outcome >> text=Save workload");
    const file = await saved(".outcome >> text=Save workload");
    expect(JSON.parse(file).arrivalRates).toEqual(workload.arrivalRates);

    const answer = `It takes ${leastSlots({ workload }, { maxOverflow: 0.01 }).m} primary slots`;
    await page.click("text=Size with this workload");
    await page.reload();
    await settled();
    expect(await page.textContent(".answer")).toContain(answer);
    await page.click("text=Remove workload");
    await settled();
    expect(await page.textContent(".answer")).toContain(`It takes ${modelM} primary slots`);
    await drop(file, "workload.json");
    expect(await page.textContent(".answer")).toContain(answer);
    const linked = await open(`?view=sizing&workload=${encodeURIComponent(file)}`);
    expect(await linked.textContent(".answer")).toContain(answer);
  });

  test("unknown columns are chosen from lists, which the next file does not inherit", async () => {
    const page = await open("?m=1");
    await drop("foo,bar\n0,1500\n0.5,2000\n");
    expect(await page.textContent("#arrival-error")).toBe(
      "Choose the column that says when each item came.",
    );
    expect(await page.locator(".preview td").allTextContents()).toEqual(["1500", "2000"]);
    for (const [field, value] of [
      ["arrival", "foo"],
      ["duration", "bar"],
      ["durationUnit", "ms"],
    ]) {
      await page.selectOption(`#${field}`, value);
      await settled();
    }
    expect(await cell("Mean wasted slots")).toBe(0.4);
    await drop("Arrival;Work\n0;1\n0,5;1,5\n");
    expect([await page.inputValue("#arrival"), await page.inputValue("#durationUnit")]).toEqual([
      "",
      "",
    ]);
    expect(await cell("Mean wasted slots")).toBe(0.4);
  });

  test("a log and the model each keep their own processors, and Back returns to the earlier log", async () => {
    const page = await open("?m=1&rho=3&processors=4");
    await page.click("#views >> text=Trace");
    await drop("start,end\n0,1.5\n0.5,2.5\n", "first.csv");
    expect(await cell("Mean wasted slots")).toBe(0.4);
    await drop("start,end\n0,1\n", "second.csv");
    await page.goBack();
    await page.waitForSelector("text=first.csv: 2 items");
    await page.click("#views >> text=Overview");
    expect(await page.inputValue("#processors")).toBe("4");
  });

  test("a link's settings apply to the first file", async () => {
    await open("?view=trace&m=1&arrival=foo&duration=bar&durationUnit=ms");
    await drop("foo,bar\n0,1500\n0.5,2000\n");
    expect(await cell("Mean wasted slots")).toBe(0.4);
  });

  test("a file's text stays text, and its faults and doubts stand beside the fields that settle them", async () => {
    const page = await open("?m=1");
    await drop("arrival,work\n0,<b>x</b>\n", "<b>log</b>.csv");
    expect(await page.textContent("caption")).toContain("<b>log</b>.csv");
    expect(await page.textContent("#work-error")).toMatch(/Line 2.*<b>x<\/b>/);
    await drop("time,latency\n0,1500\n0.5,2000\n1,\n");
    expect(await page.innerText("#unfinished-error")).toContain("“Unfinished items”");
    await page.selectOption("#unfinished", "skip");
    await settled();
    expect(await page.textContent("#result .warning")).toContain("“Duration unit”");
    expect(await page.textContent(".prose")).toContain("1 unfinished");
  });
});
