// npm runs this for an install from git. pnpm runs it too, in the middle of its own install.
import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build, root } from "./workspace.mjs";

if (!process.env.npm_config_user_agent?.startsWith("pnpm")) {
  // The settings of the outer install, such as --global, must not reach the inner one.
  for (const name of Object.keys(process.env)) {
    if (/^npm_config_(global|prefix|location|local_prefix|force|install_links|omit)$/i.test(name))
      delete process.env[name];
  }
  // If npm has laid out node_modules its own way, pnpm would stop to ask about it.
  if (existsSync(join(root, "node_modules/.package-lock.json")))
    rmSync(join(root, "node_modules"), { recursive: true, force: true });
  build("@firstfit/cli", "@firstfit/library");
}
