import { HOME } from "../address";
import { methods } from "./methods";
import { overview } from "./overview";
import { sizing } from "./sizing";
import { surge } from "./surge";
import { trace } from "./trace";
import type { View } from "./view";
import { waste } from "./waste";

export const views: readonly View[] = [
  { name: HOME, aliases: ["slots", "distribution"], label: "Overview", build: overview },
  { name: "sizing", label: "Sizing", build: sizing },
  { name: "waste", label: "Wasted space", build: waste },
  { name: "surge", label: "Surge", build: surge },
  { name: "trace", label: "Trace", build: trace },
  { name: "methods", label: "Methods", build: methods },
];
