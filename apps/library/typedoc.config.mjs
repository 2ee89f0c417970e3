import { readFileSync } from "node:fs";
import { Converter, ReflectionKind } from "typedoc";
import { indexOf, packageNames } from "../../tooling/config/packages.mjs";
import { listed } from "./surface.mjs";

/**
 * Shows each package as its subpath is: under that name, and with only the listed exports.
 * @param {import("typedoc").Application} app
 */
function asSubpaths(app) {
  const names = new Set(listed.map(({ name }) => name));
  /** @param {import("typedoc").Context} context */
  function rewrite({ project }) {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      module.name = `firstfit/${module.name.replace("/src", "")}`;
      for (const child of [...(module.children ?? [])])
        if (!names.has(child.name)) project.removeReflection(child);
      if (!module.children?.length) project.removeReflection(module);
    }
  }
  // After TypeDoc has removed what is marked @internal.
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, rewrite, -1000);
}

/** TypeDoc shows a name where it first meets it, so the packages that re-export come last. @param {string} file */
const reExports = (file) => readFileSync(file, "utf8").split('from "@firstfit/').length;

export default {
  name: "firstfit",
  entryPoints: packageNames.map(indexOf).sort((a, b) => reExports(a) - reExports(b)),
  tsconfig: "../../tsconfig.json",
  readme: "reference.md",
  out: "../../dist/reference",
  plugin: [asSubpaths],
  excludeInternal: true,
  disableSources: true,
  // A comment that is inherited across packages takes its links along as plain names.
  validation: { notExported: false, invalidLink: false },
};
