import { Converter, ReflectionKind } from "typedoc";

/**
 * Names each module as users import it, and not by its folder.
 * @param {import("typedoc").Application} app
 */
function subpathNames(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module))
      module.name = `firstfit/${module.name.replace("/src", "")}`;
  });
}

export default {
  name: "firstfit",
  entryPoints: ["../../packages/*/src/index.ts"],
  tsconfig: "../../tsconfig.json",
  readme: "reference.md",
  out: "../../dist/reference",
  plugin: [subpathNames],
  disableSources: true,
  // A comment that is inherited across packages takes its links along as plain names.
  validation: { notExported: false, invalidLink: false },
};
