// Compiles the kernel/ folder of each package that has one. A test in the package checks that the two are in step.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

/** Where each package keeps its compiled kernel. */
const COMPILED = {
  "lattice-solver": "src/rows/kernels.wasm.json",
  transient: "src/ticks/kernels.wasm.json",
};

/** @param {string} path */
const inPackages = (path) => fileURLToPath(new URL(`../../packages/${path}`, import.meta.url));

/**
 * The WebAssembly module of a package, in base 64.
 * @param {string} name
 */
export async function compileKernel(name) {
  let base64 = "";
  const flags = "-O3 --enable simd --runtime stub --importMemory --noAssert --outFile kernel.wasm";
  const { error, stderr } = await asc.main(
    ["index.ts", "--baseDir", inPackages(`${name}/kernel/`), ...flags.split(" ")],
    {
      writeFile(_, bytes) {
        base64 = Buffer.from(bytes).toString("base64");
      },
    },
  );
  if (error) throw new Error(stderr.toString());
  return base64;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, file] of Object.entries(COMPILED))
    writeFileSync(inPackages(`${name}/${file}`), `${JSON.stringify(await compileKernel(name))}\n`);
}
