import { launchBrowser } from "@firstfit/testing/browser";
import { show } from "./measure";

const PAGE = new URL("../../../apps/web/dist/index.html", import.meta.url).href;
/** The first move waits for the page to finish loading, as a hand on the slider would. */
const SETTLE_MS = 1500;
const LOADS = 5;

/** Runs in the page: the milliseconds from each move of a slider to the frame that shows all of its results. */
async function drag({ id, positions }: { id: string; positions: number[] }): Promise<number[]> {
  const slider = document.getElementById(id) as HTMLInputElement;
  const result = document.querySelector("#result") as HTMLElement;
  const times: number[] = [];
  for (const position of positions) {
    const start = performance.now();
    slider.valueAsNumber = position;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    do await new Promise(requestAnimationFrame);
    while (result.ariaBusy === "true");
    times.push(performance.now() - start);
  }
  return times;
}

function showTimes(times: number[], atMost: number): void {
  times.sort((a, b) => a - b);
  show("median", times[times.length >> 1], "ms", { atMost });
  show("slowest", times[times.length - 1], "ms", { atMost });
}

/** How soon the overview has its first answer, and how quickly it follows the sliders. */
export async function benchPage(): Promise<void> {
  const browser = await launchBrowser();
  console.log("the page, from the start of loading to its first answer");
  const firsts: number[] = [];
  for (let i = 0; i < LOADS; i++) {
    const page = await browser.newPage();
    await page.goto(PAGE, { waitUntil: "commit" });
    const shown = await page.waitForFunction(
      () => document.querySelector(".answer") && performance.now(),
    );
    firsts.push((await shown.jsonValue()) as number);
    await page.close();
  }
  showTimes(firsts, 1000);

  const every = (from: number, step: number) =>
    Array.from({ length: 28 }, (_, i) => from + step * i);
  for (const [title, query, id, positions] of [
    [
      "at m = 100, with the load moved from ρ = 0.21 to 0.999",
      "m=100&rho=0.2",
      "slider",
      every(21, 3),
    ],
    ["at ρ = 0.9, with m moved from 1 to 130", "m=0&rho=0.9", "mSlider", every(1, 2)],
  ] as const) {
    console.log(`the page ${title}`);
    const page = await browser.newPage();
    await page.goto(`${PAGE}?${query}`);
    await page.waitForSelector("figure svg");
    await page.waitForTimeout(SETTLE_MS);
    showTimes(await page.evaluate(drag, { id, positions }), 100);
    await page.close();
  }
  await browser.close();
}
