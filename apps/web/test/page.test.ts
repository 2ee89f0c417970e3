import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { expectClose, reference } from "@firstfit/testing";
import { browserPath, launchBrowser } from "@firstfit/testing/browser";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";

const runs = Boolean(browserPath || process.env.FIRSTFIT_REQUIRE_BROWSER);
if (!runs) {
  process.stderr.write(
    "The browser tests were left out: there is no Chromium. Install it (apt-get install chromium) or set CHROMIUM_PATH, then run npm test again.\n",
  );
}

describe.runIf(runs)("the built page", () => {
  const types = { js: "text/javascript", css: "text/css", html: "text/html" };
  const server = createServer((request, response) => {
    const file =
      new URL(request.url, "http://localhost").pathname.replace("/some/path/", "") || "index.html";
    response.setHeader("content-type", types[file.split(".").at(-1)]);
    response.end(readFileSync(new URL(`../dist/${file}`, import.meta.url)));
  });
  let browser;
  let page;
  let problems;
  beforeAll(async () => {
    browser = await launchBrowser();
    await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  });
  afterAll(async () => {
    await browser?.close();
    server.close();
  });
  afterEach(async () => {
    await page.close();
    expect(problems).toEqual([]);
  });

  const settled = () => page.waitForSelector('#result[aria-busy="false"]', { state: "attached" });
  const cell = async (name, column = 0) =>
    Number(
      await page.locator("tr", { hasText: name }).first().locator("td").nth(column).textContent(),
    );
  async function open(
    query,
    options = {},
    base = `http://127.0.0.1:${server.address().port}/some/path/`,
  ) {
    problems = [];
    page = await browser.newPage(options);
    page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
    page.on("pageerror", (error) => problems.push(error.message));
    page.on(
      "request",
      (request) =>
        /^https?:\/\/(?!127\.0\.0\.1)/.test(request.url()) && problems.push(request.url()),
    );
    await page.goto(base + query);
    await settled();
  }

  test("it opens on a worked example, even as a plain file", async () => {
    await open("", {}, new URL("../dist/index.html", import.meta.url).href);
    expect(await page.textContent(".answer")).toMatch(/^54.14% of arrivals/);
  });

  test("a worker that dies gives a message, and the next input starts a new one", async () => {
    await open("");
    const [worker] = page.workers();
    await worker.evaluate(() => {
      globalThis.postMessage = () => {
        setTimeout(() => {
          throw new Error("lost");
        });
      };
    });
    await page.fill("#rho", "0.5");
    await page.waitForSelector("text=stopped unexpectedly");
    await page.fill("#rho", "0.9");
    await page.waitForSelector("text=54.14% of arrivals");
    problems = problems.filter((problem) => !problem.includes("lost"));
  });

  test("a decimal comma is understood, and the address reproduces the view", async () => {
    const expected = reference("measures").find(({ m, rho }) => m === 3 && rho === 0.5);
    await open("");
    await page.fill("#rho", "0,5");
    await page.waitForURL(/m=3&rho=0%2C5/);
    await page.reload();
    await settled();
    expectClose(await cell("Overflow probability"), expected.overflowProbability, 1e-5);
    await page.focus("#slider");
    await page.keyboard.press("End");
    expect(await page.inputValue("#rho")).toBe("0.999999");
  });

  test("a bad value gets a message beside its field, and new input cancels long work", async () => {
    await open("?m=abc&rho=0.9");
    expect(await page.textContent("#m-error")).toContain('"abc"');
    await page.fill("#rho", "0.999999");
    await page.fill("#m", "100000");
    await page.waitForSelector("progress:visible");
    expect(await page.getAttribute("#result", "aria-busy")).toBe("true");
    await page.fill("#m", "3");
    await settled();
    expectClose(
      await cell("Overflow probability"),
      reference("measures")[8].overflowProbability,
      1e-5,
    );
  });

  test("sizing, waste and methods show the library's numbers, and a chart can be saved", async () => {
    await open("?rho=0.9&view=sizing");
    expect(await page.textContent(".answer")).toContain("33 primary slots");
    for (const [label, content] of [
      ["Save CSV", /\nExact,33,0.0097259743/],
      ["Save SVG", /^<svg.*first met at m = 33/s],
    ]) {
      const [download] = await Promise.all([
        page.waitForEvent("download"),
        page.click(`text=${label}`),
      ]);
      expect(readFileSync(await download.path(), "utf8")).toMatch(content);
    }
    await page.click("text=Wasted space");
    expectClose(await cell("Mean wasted slots"), reference("wasted-space")[5].mean, 1e-5);
    await page.click("nav >> text=Methods");
    expect(await page.locator("tr", { hasText: "misprint" }).textContent()).toContain("3.31e-18");
  });

  test("the slots stay still under reduced motion, and near the exact values when run", async () => {
    await open("?m=3&rho=0.5&view=slots", { reducedMotion: "reduce" });
    const before = await page.textContent("#result");
    await page.waitForTimeout(500);
    expect(await page.textContent("#result")).toBe(before);
    await page.click("text=Speed up");
    for (let i = 0; i < 6; i++) await page.click("text=Step");
    expectClose(await cell("Overflow probability"), await cell("Overflow probability", 1), 0.05);
  });

  test("a dropped file is replayed, and its text stays text", async () => {
    await open("?m=1");
    async function drop(content) {
      await page.evaluate((text) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([text], "<b>log</b>.csv"));
        dispatchEvent(new DragEvent("drop", { dataTransfer }));
      }, content);
      await settled();
    }
    await drop("Arrival;Work\n0;1\n0,5;1,5\n");
    expect(await cell("Mean wasted slots")).toBe(0.4);
    expect(await page.textContent("caption")).toContain("<b>log</b>.csv");
    await drop("arrival,work\n0,<b>x</b>\n");
    expect(await page.textContent("#work-error")).toMatch(/Line 2.*<b>x<\/b>/);

    await drop("time,latency\n0,1500\n0.5,2000\n1,\n");
    expect(await page.textContent("#unfinished-error")).toContain("“Unfinished items”");
    await page.selectOption("#unfinished", "skip");
    await settled();
    expect(await page.textContent(".warning")).toContain("“Duration unit”");
    await page.selectOption("#durationUnit", "ms");
    await settled();
    expect(await cell("Mean wasted slots")).toBe(0.4);
    expect(await page.textContent(".prose")).toContain("1 unfinished");
  });

  const views = ["distribution", "slots", "sizing", "waste", "methods", "trace"];
  test.each(
    views.flatMap((view) => [
      [view, "light"],
      [view, "dark"],
    ]),
  )("%s in %s fits 360 px, with no serious axe finding", async (view, colorScheme) => {
    await open(`?view=${view}`, { colorScheme, viewport: { width: 360, height: 800 } });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      360,
    );
    await page.addScriptTag({
      path: createRequire(import.meta.url).resolve("axe-core/axe.min.js"),
    });
    const { violations } = await page.evaluate("axe.run()");
    expect(
      violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(({ id }) => id),
    ).toEqual([]);
  });
});
