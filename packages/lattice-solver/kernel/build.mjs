// Compiles this folder into src/rows/kernels.wasm.json. A test checks that the two are in step.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import asc from "assemblyscript/asc";

/** The WebAssembly module, in base 64. */
export async function compileKernel() {
  let base64 = "";
  const flags = "-O3 --enable simd --runtime stub --importMemory --noAssert --outFile kernel.wasm";
  const baseDir = fileURLToPath(new URL(".", import.meta.url));
  const { error, stderr } = await asc.main(
    ["index.ts", "--baseDir", baseDir, ...flags.split(" ")],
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
  const file = new URL("../src/rows/kernels.wasm.json", import.meta.url);
  writeFileSync(file, `${JSON.stringify(await compileKernel())}\n`);
}
