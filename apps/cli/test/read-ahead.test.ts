import { closeSync, mkdtempSync, openSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { expect, onTestFinished, test } from "vitest";
import { readAhead } from "../src/traces/read-ahead";

test("pieces of a file, asked for in any order, are right and stay so", () => {
  const folder = mkdtempSync(join(tmpdir(), "firstfit-"));
  const bytes = Buffer.from(Uint32Array.from({ length: 400_000 }, (_, i) => i).buffer);
  writeFileSync(join(folder, "log"), bytes);
  const descriptor = openSync(join(folder, "log"), "r");
  onTestFinished(() => {
    closeSync(descriptor);
    rmSync(folder, { recursive: true });
  });
  const spans = fc.array(fc.tuple(fc.nat(bytes.length + 1e5), fc.nat(700_000)));
  fc.assert(
    fc.property(spans, (all) => {
      const read = readAhead(descriptor);
      const pieces = all.map(([offset, length]) => read(offset, length));
      const wanted = all.map(([offset, length]) => bytes.subarray(offset, offset + length));
      expect(pieces.map((piece, i) => wanted[i].equals(piece))).not.toContain(false);
    }),
  );
});
