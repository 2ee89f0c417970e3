import { expect, test, vi } from "vitest";
import * as exported from "../src";

const ours = { ...exported };

const KINDS = [
  "BadInputError",
  "UnsupportedError",
  "LimitError",
  "NotConvergedError",
  "CancelledError",
];

test("an error from another copy of the package is known by its kind, and by no other", async () => {
  vi.resetModules();
  const theirs = await import("../src");
  expect(theirs.FirstfitError).not.toBe(ours.FirstfitError);
  for (const kind of KINDS) {
    const error = new theirs[kind]("message");
    expect(error instanceof ours.FirstfitError).toBe(true);
    expect(KINDS.filter((other) => error instanceof ours[other])).toEqual([kind]);
  }
});

test("a stranger's error is not taken for ours", () => {
  const strangers = [
    null,
    new Error("x"),
    { name: "LimitError", code: "over-limit" },
    Object.assign(new Error("x"), { code: "cancelled" }),
    Object.assign(new Error("x"), { name: "CancelledError", code: 20 }),
  ];
  expect(strangers.filter((error) => error instanceof ours.FirstfitError)).toEqual([]);
  class Special extends ours.LimitError {}
  expect(new ours.LimitError("x") instanceof Special).toBe(false);
  expect(new Special("x") instanceof Special).toBe(true);
});

test("a refusal carries its reason apart from its sentence", () => {
  expect(() => ours.requireSupport("mine", { ok: false, reason: "m is odd" })).toThrow(
    expect.objectContaining({
      reason: "m is odd",
      field: "solver",
      message: "The mine solver cannot do this: m is odd.",
    }),
  );
});
