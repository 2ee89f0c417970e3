// A bundle copies its dependencies, and their licences ask that their notices go with the copies.
import { mkdirSync, readdirSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";

const NOTICES_FILE = "THIRD-PARTY-NOTICES.txt";
const PACKAGE_FOLDER = /^.*[\\/]node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/;
const LICENCE_FILE = /^(licen[sc]e|copying|notice)/i;
const RULE = `\n\n${"-".repeat(80)}\n\n`;

/** @param {string} folder */
function noticeOf(folder) {
  const read = (/** @type {string} */ file) => readFileSync(join(folder, file), "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const texts = readdirSync(folder).filter((file) => LICENCE_FILE.test(file));
  if (texts.length === 0 && !license) throw new Error(`${name} has no licence: do not bundle it.`);
  return [`${name} ${version}${license ? ` (${license})` : ""}`, ...texts.map(read)].join("\n\n");
}

/** @param {string} folder A package's folder, beside which pnpm links its dependencies. */
function dependenciesOf(folder) {
  const { name, dependencies = {} } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  );
  const links = folder.slice(0, -name.length);
  return Object.keys(dependencies).map((each) => realpathSync(join(links, each)));
}

/** @param {Iterable<string>} modules The paths of the files that went into a bundle. */
function notices(modules) {
  const folders = new Set([...modules].flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  // A package may come already bundled with its own dependencies, whose files then never show.
  for (const folder of folders) for (const each of dependenciesOf(folder)) folders.add(each);
  const heading = "This bundle of firstfit may hold code of these packages, under their own terms.";
  return `${[heading, ...[...folders].map(noticeOf).sort()].join(RULE)}\n`;
}

/**
 * An esbuild plug-in that writes the notices beside the bundle.
 * @type {import("esbuild").Plugin}
 */
export const esbuildNotices = {
  name: "notices",
  setup({ initialOptions, onEnd }) {
    initialOptions.metafile = true;
    const { outdir = "dist" } = initialOptions;
    onEnd(({ metafile }) => {
      const modules = Object.keys(metafile?.inputs ?? {}).map((file) => resolve(file));
      mkdirSync(outdir, { recursive: true });
      writeFileSync(join(outdir, NOTICES_FILE), notices(modules));
    });
  },
};

/**
 * Vite plug-ins that do the same. A worker is built apart, so it needs one of its own.
 * @returns {Record<"page" | "worker", import("vite").Plugin>}
 */
export function viteNotices() {
  /** @type {string[]} */
  const inWorkers = [];
  return {
    worker: {
      name: "notices-of-workers",
      buildEnd() {
        inWorkers.push(...this.getModuleIds());
      },
    },
    page: {
      name: "notices",
      generateBundle() {
        const source = notices([...inWorkers, ...this.getModuleIds()]);
        this.emitFile({ type: "asset", fileName: NOTICES_FILE, source });
      },
    },
  };
}
