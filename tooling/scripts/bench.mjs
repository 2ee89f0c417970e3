import { build } from "./workspace.mjs";

build("@firstfit/bench");
await import(new URL("../bench/dist/main.js", import.meta.url).href);
