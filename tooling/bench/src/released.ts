import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** The root of this checkout. */
export const ROOT = fileURLToPath(new URL("../../..", import.meta.url));

export const cliOf = (root: string) => join(root, "apps/cli/dist/main.js");

/** The address of a package's build in a checkout. */
export const packageOf = (root: string, name: string) =>
  pathToFileURL(join(root, "packages", name, "dist/index.js")).href;

/** The built checkout of an earlier release that FIRSTFIT_RELEASED names, to be timed in the same run. */
export function findReleased(): string | undefined {
  const folder = process.env.FIRSTFIT_RELEASED;
  if (!folder) {
    console.log("Set FIRSTFIT_RELEASED to a built checkout of a release to time that as well.");
    return undefined;
  }
  if (existsSync(cliOf(folder))) return resolve(folder);
  throw new Error(
    `FIRSTFIT_RELEASED is ${folder}, which has no build. Run \`npm run build\` there.`,
  );
}
