import { defaultSolver, leastSlots } from "@firstfit/sizing";
import { expectClose, reference } from "@firstfit/testing";
import { surgeSolver } from "@firstfit/transient";
import { describe, expect, test } from "vitest";
import { runs, usePage } from "./open-page";

describe.runIf(runs)("the views", () => {
  const { open, settled, cell, saved } = usePage();

  test("it opens on a worked example with its response time, even as a plain file", async () => {
    const page = await open("", {}, new URL("../dist/index.html", import.meta.url).href);
    expect(await page.textContent(".verdict")).toMatch(/^54.14% of arrivals.*response time is 10 /);
    await page.waitForSelector(".slots .taken");
    expect(await page.locator("script[src*=katex]").count()).toBe(0);
    await page.click("#views >> text=Methods");
    await page.waitForSelector(".katex");
    expect(await page.locator(".formula > span:not(:has(.katex)), .katex-error").count()).toBe(0);
    expect(await page.textContent(".verdict")).toMatch(/95 of.*misprint.*3\.31e-18/);
  });

  test.each([
    ["?m=3&rho=0.5&view=slots", { m: 3, rho: 0.5 }],
    [
      "?m=5&arrivalRate=45&serviceRate=50&processors=2&view=distribution",
      { m: 5, rho: 0.9, processors: 2 },
    ],
    [
      "?m=20&rho=0.8&burstFactor=3&burstShare=0.2&burstLength=50",
      { m: 20, rho: 0.8, burstFactor: 3, burstShare: 0.2, burstLength: 50 },
    ],
    [
      "?m=5&utilisation=120%25&processors=2&secondarySlots=4",
      { m: 5, rho: 2.4, processors: 2, secondarySlots: 4 },
    ],
  ])("%s shows the library's measures", async (query, model) => {
    const page = await open(query);
    expectClose(
      await cell("Overflow probability"),
      defaultSolver.solve(model).measures().overflowProbability,
      1e-5,
    );
    expect([await page.locator("figure").count(), await page.isVisible("#notice")]).toEqual([
      3,
      false,
    ]);
  });

  test("an unknown view or setting gets a message, and every link to the manual leads to a page", async () => {
    const page = await open("?view=nosuch&procesors=4");
    expect(await page.textContent("#notice")).toMatch(/no view "nosuch".*"procesors"/);
    for (const link of await page.$$eval("a[href^=manual]", (links) =>
      links.map(({ href }) => href),
    ))
      expect(await (await fetch(link)).text(), link).toContain("<h1");
  });

  test("sizing and waste show the library's numbers, and a chart can be saved", async () => {
    const page = await open("?rho=0.9&view=sizing");
    expect(await page.textContent(".answer")).toContain("33 primary slots");
    expect(await saved("text=Save CSV")).toMatch(/\nExact,33,0.0097259743/);
    expect(await saved("text=Save SVG")).toMatch(/^<svg.*first met at m = 33/s);
    await page.click("text=A buffer pool");
    await settled();
    const { m } = leastSlots({ rho: 3.5, processors: 4 }, { maxOverflow: 0.01 });
    expect(await page.textContent(".verdict")).toMatch(RegExp(`${m} primary slots.*173 ms`));

    await page.click("#views >> text=Wasted space");
    await settled();
    expect(await page.textContent("figure:last-of-type")).toMatch(/4 processors.*Your load/);
    await page.click("text=The paper’s car park");
    await settled();
    expectClose(await cell("Mean wasted slots"), reference("wasted-space")[5].mean, 1e-5);
  });

  test("a surge that is too large to solve exactly is shown as approximate", async () => {
    const page = await open("?view=surge&m=20&rho=0.8&peak=2&lasting=1000000");
    const text = await page.locator("body").innerText();
    expect(text).toContain("the backlog grows to about 600,000 items");
    expect(text).toContain("Approximate:");
  });

  test("a surge shows the library's points, once the bursts are left out", async () => {
    const page = await open("?view=surge&m=20&rho=0.8&burstFactor=3&peak=2&lasting=30");
    await page.click("text=Leave out the bursts");
    await settled();
    const [point] = surgeSolver.solve({
      model: { m: 20, rho: 0.8 },
      peak: 2,
      lasting: 30,
      at: [30],
    }).points;
    const row = page.locator("tr", { has: page.locator("th", { hasText: /^30$/ }) });
    expectClose(
      Number(await row.locator("td").nth(1).textContent()),
      point.overflowProbability,
      1e-4,
    );
  });

  test("a chart answers the keyboard and the pointer, and a series can be hidden", async () => {
    const page = await open("?m=3&rho=0.9");
    const law = page.locator(".plot").first();
    await law.focus();
    for (let i = 0; i < 5; i++) await page.keyboard.press("ArrowRight");
    expect(await law.locator(".tip").textContent()).toMatch(/0\.5414\n.*k: 3/);
    await page.locator(".plot").last().locator('[aria-label="rect"] rect').first().hover();
    expect(await page.locator(".tip").last().textContent()).toBe("π(0, 0) = 0.1");

    await page.click("#views >> text=Methods");
    await settled();
    const lines = page.locator("figure").first().locator('[aria-label="line"]');
    const before = await lines.count();
    const entry = page.getByRole("checkbox", { name: "tail" }).first();
    await entry.press("Space");
    expect([await lines.count(), await entry.getAttribute("aria-checked")]).toEqual([
      before - 1,
      "false",
    ]);
  });

  test("the slots stay still under reduced motion, and their averages cover the exact values", async () => {
    const page = await open("?m=3&rho=0.9", { reducedMotion: "reduce" });
    await page.waitForSelector(".averages >> text=2.195");
    const before = await page.innerHTML(".slots");
    await page.waitForTimeout(500);
    expect(await page.innerHTML(".slots")).toBe(before);
    const interval = await page
      .locator(".averages tr", { hasText: "Mean secondary" })
      .locator("td")
      .nth(1)
      .textContent();
    const [low, high] = interval.split(" to ").map(Number);
    expect([low < 6.81, 6.81 < high]).toEqual([true, true]);
    await page.click("button >> text=Step");
    await page.waitForFunction(
      (html) => document.querySelector(".slots").innerHTML !== html,
      before,
    );
  });

  test("at m = 500 the picture has both the crowd and the edge", async () => {
    const page = await open("?m=500&rho=0.9", { reducedMotion: "reduce" });
    await page.waitForSelector(".slots .taken");
    expect(await page.locator(".slots small").allTextContents()).toEqual(
      expect.arrayContaining(["1", "500", "501"]),
    );
  });
});
