import { readdirSync } from "node:fs";
import { join } from "node:path";
import { install, root } from "./workspace.mjs";

const [name, path = ""] = process.argv.slice(2);
const packages = readdirSync(join(root, "packages"));
if (!packages.includes(name)) {
  console.error(
    `Usage: npm run mutate -- PACKAGE [PATH under src]\nThe packages are ${packages.join(", ")}.`,
  );
  process.exit(2);
}
install();
const { mutate } = await import("../mutate/src/main.mjs");
await mutate(name, path);
