import { install, pnpm } from "./workspace.mjs";

install();
pnpm(process.argv.slice(2));
