import { expectClose, reference } from "@firstfit/testing";
import { describe, expect, test } from "vitest";
import { runs, usePage } from "./open-page";

describe.runIf(runs)("the form", () => {
  const { open, settled, cell } = usePage();

  test.each([
    ["rho=0.5", { utilisation: "50%", arrivalRate: "30/min", epsilon: "0.5", rho: "0.5" }],
    [
      "rho=3.5&processors=4&meanService=70ms",
      { utilisation: "87.5%", arrivalRate: "50/s", epsilon: "0.125", rho: "3.5" },
    ],
    [
      "rho=0.999999",
      { utilisation: "99.9999%", arrivalRate: "59.99994/min", epsilon: "1e-6", rho: "0.999999" },
    ],
  ])("%s stays the same load in every form", async (query, texts) => {
    const page = await open(`?${query}`);
    const mean = await cell("Mean secondary");
    for (const form of ["utilisation", "times", "rates", "epsilon", "rho"]) {
      await page.selectOption("#load", form);
      await settled();
      const field = form in texts ? form : "arrivalRate";
      expect(await page.inputValue(`#${field}`)).toBe(texts[field]);
      expect(await cell("Mean secondary")).toBe(mean);
    }
  });

  test("a load is converted even while a field is at fault, or not at all", async () => {
    const page = await open("?rho=2&secondarySlots=5");
    await page.selectOption("#load", "epsilon");
    expect(await page.textContent("#load-error")).toMatch(/no capacity spare/);
    await page.fill("#processors", "");
    await page.selectOption("#load", "utilisation");
    expect(await page.inputValue("#utilisation")).toBe("200%");
  });

  test("a burst keeps its length in service times when those are given a length, and lose it", async () => {
    const page = await open("?m=20&rho=0.8&burstFactor=3&burstShare=0.2&burstLength=50");
    const overflow = await cell("Overflow probability");
    for (const [time, length] of [
      ["7", "5.8333333 min"],
      ["70ms", "3.5 s"],
      ["", "50"],
    ]) {
      await page.fill("#meanService", time);
      await settled();
      expect(await page.inputValue("#burstLength")).toBe(length);
      expect(await cell("Overflow probability")).toBe(overflow);
    }
  });

  test("infinitely many processors have no utilisation, and the load stays", async () => {
    const page = await open("?rho=3.5&processors=inf");
    await page.selectOption("#load", "utilisation");
    expect(await page.textContent("#load-error")).toMatch(/infinitely many/);
    expect([await page.inputValue("#load"), await page.inputValue("#rho")]).toEqual(["rho", "3.5"]);
  });

  test("a decimal comma is understood, the address reproduces the view, and Back undoes each edit", async () => {
    const expected = reference("measures").find(({ m, rho }) => m === 3 && rho === 0.5);
    const page = await open("");
    await page.fill("#rho", "0,5");
    await page.waitForURL(/m=3&rho=0%2C5/);
    await page.reload();
    await settled();
    expectClose(await cell("Overflow probability"), expected.overflowProbability, 1e-5);
    await page.press("#slider", "End");
    await page.press("#mSlider", "ArrowRight");
    const values = async () => [await page.inputValue("#m"), await page.inputValue("#rho")];
    expect(await values()).toEqual(["4", "0.999999"]);
    await page.goBack();
    expect(await values()).toEqual(["3", "0.999999"]);
    await page.goBack();
    expect(await values()).toEqual(["3", "0,5"]);
  });

  test("a bad value gets a message beside its field, and new input takes the place of long work", async () => {
    const page = await open("?view=surge&m=abc&rho=0.9&lasting=4000");
    expect(await page.textContent("#m-error")).toContain('"abc"');
    await page.fill("#m", "100");
    await page.waitForSelector("#status >> text=/about .* left/");
    await page.click("text=Cancel");
    expect(await page.getAttribute("#result", "aria-busy")).toBe("false");
    await page.click("text=Run again");
    await page.waitForSelector("progress:visible");
    await page.fill("#lasting", "10");
    await settled();
    expect(await page.textContent(".verdict")).toContain("for 10 mean service times");
  });

  test("long work shows its first results while the rest is under way", async () => {
    const page = await open("?view=waste&rho=0.5");
    await page.fill("#rho", "0.9999");
    const isEarly = () =>
      document.querySelector("#result").ariaBusy === "true" &&
      document.querySelector(".verdict:not(.stale)");
    await page.waitForFunction(isEarly);
    expect(await page.textContent(".answer")).toMatch(/On average 2\d\d\.\d slots/);
  });

  test("a worker that dies gives a message, and the next input starts a new one", async () => {
    const page = await open("");
    await page.waitForSelector(".averages >> text=2.195");
    for (const worker of page.workers()) {
      await worker.evaluate(() => {
        globalThis.postMessage = () =>
          setTimeout(() => {
            throw new Error("lost on purpose");
          });
      });
    }
    await page.fill("#rho", "0.5");
    await page.waitForFunction(
      () => document.body.textContent.match(/stopped unexpectedly/g)?.length === 2,
    );
    await page.fill("#rho", "0.9");
    await page.waitForSelector("text=54.14% of arrivals");
    await page.waitForSelector(".slots .taken");
  });
});
