import { afterEach, expect, test, vi } from "vitest";

const descriptor = vi.hoisted(() => ({ isDevice: false, written: [] }));
vi.mock("node:fs", () => ({
  fstatSync: () => ({ isCharacterDevice: () => descriptor.isDevice }),
  writeSync(_, bytes) {
    descriptor.written.push(bytes.toString());
    return bytes.length;
  },
}));
afterEach(() => vi.restoreAllMocks());

test.each([
  ["a console", true, true, [["ρ π"], []]],
  ["a pipe", false, false, [[], ["ρ π"]]],
  ["the null device", true, false, [[], ["ρ π"]]],
])(
  "only a console gets its text through Node's stream: %s",
  async (_, isDevice, isTTY, expected) => {
    vi.resetModules();
    Object.assign(descriptor, { isDevice, written: [] });
    const { writeOutput } = await import("../src/output/streams");
    const streamed = [];
    vi.spyOn(process, "stdout", "get").mockReturnValue({
      isTTY,
      write: (text) => streamed.push(text),
    });
    writeOutput("ρ π");
    expect([streamed, descriptor.written]).toEqual(expected);
  },
);
