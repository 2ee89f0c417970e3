import { launchBrowser } from "@firstfit/testing/browser";
import { show } from "./measure";

const PAGE = new URL("../../../apps/web/dist/index.html?m=100&rho=0.5", import.meta.url);
/** The first move waits for the page to finish loading, as a hand on the slider would. */
const SETTLE_MS = 1000;

/** Runs in the page: the milliseconds from each move of the slider to the frame that shows its answer. */
async function dragSlider(): Promise<number[]> {
  const slider = document.querySelector("#slider") as HTMLInputElement;
  const result = document.querySelector("#result") as HTMLElement;
  const times: number[] = [];
  for (let position = 0.1; position < 3.01; position += 0.1) {
    const start = performance.now();
    slider.valueAsNumber = position;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
    do await new Promise(requestAnimationFrame);
    while (result.ariaBusy === "true");
    times.push(performance.now() - start);
  }
  return times;
}

/** How quickly the distribution view follows the slider. */
export async function benchPage(): Promise<void> {
  console.log("the page at m = 100, with the slider moved from ρ = 0.2 to 0.999");
  const browser = await launchBrowser();
  const page = await browser.newPage();
  await page.goto(PAGE.href);
  await page.waitForSelector("figure svg");
  await page.waitForTimeout(SETTLE_MS);
  const times = (await page.evaluate(dragSlider)).sort((a, b) => a - b);
  await browser.close();
  show("median step", times[times.length >> 1], "ms", { atMost: 100 });
  show("slowest step", times[times.length - 1], "ms", { atMost: 100 });
}
