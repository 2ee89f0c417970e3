import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { browserPath, launchBrowser } from "@firstfit/testing/browser";
import { afterAll, afterEach, beforeAll, expect } from "vitest";

export const runs = Boolean(browserPath || process.env.FIRSTFIT_REQUIRE_BROWSER);
if (!runs) {
  process.stderr.write(
    "The browser tests were left out: there is no Chromium. Install it (apt-get install chromium-headless-shell) or set CHROMIUM_PATH, then run npm test again.\n",
  );
}

const TYPES = { js: "text/javascript", css: "text/css", html: "text/html", woff2: "font/woff2" };

/** Serves the built page under a path. A test fails if the page logs an error or asks anything of another host. */
export function usePage() {
  const server = createServer((request, response) => {
    const path =
      new URL(request.url, "http://localhost").pathname.replace("/some/path/", "") || "index.html";
    const file = new URL(`../dist/${path}`, import.meta.url);
    if (!existsSync(file)) return response.writeHead(404).end();
    response
      .writeHead(200, { "content-type": TYPES[path.split(".").at(-1)] })
      .end(readFileSync(file));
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
    expect(problems.filter((problem) => !problem.includes("on purpose"))).toEqual([]);
  });

  const settled = () => page.waitForSelector('#result[aria-busy="false"]', { state: "attached" });
  return {
    settled,
    async open(query, options = {}, base = `http://127.0.0.1:${server.address().port}/some/path/`) {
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
      return page;
    },
    /** The number in a column of the first row that has some text. */
    cell: async (name, column = 0, within = "#result") =>
      Number(
        await page
          .locator(`${within} tr`, { hasText: name })
          .first()
          .locator("td")
          .nth(column)
          .textContent(),
      ),
    async saved(button) {
      const [download] = await Promise.all([page.waitForEvent("download"), page.click(button)]);
      return readFileSync(await download.path(), "utf8");
    },
    async drop(content, name = "log.csv") {
      await page.evaluate(
        ([text, fileName]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text], fileName));
          const opened = new Promise((resolve) =>
            addEventListener("popstate", () => resolve(), { once: true }),
          );
          dispatchEvent(new DragEvent("drop", { dataTransfer }));
          return opened;
        },
        [content, name],
      );
      await settled();
    },
  };
}
