import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import { runs, usePage } from "./open-page";

/** Runs in the page: the text of whatever reaches past its card, or past the window. */
function clipped() {
  const parts = document.querySelectorAll(
    "main :is(table, th, td, p, label, button, svg text, .katex-html .base)",
  );
  const reaches = (part) => {
    const [own, place] = [part, part.closest(".card, figure, form") ?? document.body].map((each) =>
      each.getBoundingClientRect(),
    );
    return (
      own.width > 0 &&
      (own.right > Math.min(place.right, innerWidth) + 1 || own.left < place.left - 1)
    );
  };
  const scrolls = (part) =>
    part.scrollHeight > part.clientHeight + 1 && getComputedStyle(part).overflowY !== "visible";
  return [
    ...[...parts].filter(reaches),
    ...[...document.querySelectorAll(".card")].filter(scrolls),
  ].map((part) => part.textContent);
}

describe.runIf(runs)("the layout", () => {
  const { open } = usePage();
  const queries = [
    "m=20&rho=0.8&burstFactor=3&secondarySlots=40",
    "view=sizing",
    "view=waste&rho=0.99",
    "view=surge&lasting=20",
    "view=methods",
    "view=trace",
  ];

  test.each(queries.flatMap((query) => [360, 1280].map((width) => [query, width])))(
    "%s fits %d px, with no serious axe finding in light or dark",
    async (query, width) => {
      const page = await open(`?${query}`, {
        viewport: { width, height: 800 },
        reducedMotion: "reduce",
      });
      if (query.includes("trace")) await page.click("text=Try a sample");
      await page.waitForSelector(
        query.includes("methods")
          ? ".katex"
          : query.includes("view")
            ? "figure svg"
            : ".averages table",
      );
      await page.addScriptTag({
        path: createRequire(import.meta.url).resolve("axe-core/axe.min.js"),
      });
      for (const colorScheme of ["light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
          width,
        );
        expect(await page.evaluate(clipped)).toEqual([]);
        // Dark differs from light only in its colours.
        const rules =
          colorScheme === "dark" ? { runOnly: ["color-contrast", "link-in-text-block"] } : {};
        const violations = await page.evaluate(
          async (options) => (await axe.run(options)).violations,
          { ...rules, resultTypes: ["violations"] },
        );
        const grave = violations.filter(
          ({ impact }) => impact === "serious" || impact === "critical",
        );
        expect(grave.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
      }
    },
  );
});
