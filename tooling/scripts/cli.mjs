// Runs the command line from a checkout, installing and building first only if that is needed.
import { existsSync, readdirSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, root } from "./workspace.mjs";

const main = join(root, "apps/cli/dist/main.js");
const packages = readdirSync(join(root, "packages")).map((name) => `packages/${name}/src`);
const sources = ["apps/cli/src", ...packages].flatMap((folder) =>
  readdirSync(join(root, folder), { recursive: true }).map((file) => join(root, folder, `${file}`)),
);
const built = existsSync(main) ? statSync(main).mtimeMs : 0;
if ([join(root, "pnpm-lock.yaml"), ...sources].some((file) => statSync(file).mtimeMs > built)) {
  build("@firstfit/cli");
  // A build restored from the cache keeps its old date.
  utimesSync(main, new Date(), new Date());
}

// npm moves to the root, but the user's paths are relative to where they typed the command.
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(main).href);
