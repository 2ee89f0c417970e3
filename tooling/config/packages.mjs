import { readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Every folder of packages/. Builds and tests find a new package through this list. */
export const packageNames = readdirSync(join(root, "packages"));

/** The file that lists a package's exports. @param {string} name */
export const indexOf = (name) => join(root, "packages", name, "src/index.ts");

/** Leads an import of a package to its sources, so that nothing has to be built first. */
export const sourceAliases = Object.fromEntries(
  packageNames.map((name) => [`@firstfit/${name}`, indexOf(name)]),
);
