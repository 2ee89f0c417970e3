import { build, pnpm } from "./workspace.mjs";

build("@firstfit/web");
pnpm(["--filter", "@firstfit/web", "start", ...process.argv.slice(2)]);
