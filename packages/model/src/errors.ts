/** The kinds of failure, as stable strings. */
export type ErrorCode = "bad-input" | "unsupported" | "over-limit" | "not-converged" | "cancelled";

/**
 * The base of every error that firstfit throws on purpose. A message names inputs in backticks,
 * as the library spells them, so that an app can put its own flag or label in their place.
 */
export abstract class FirstfitError extends Error {
  abstract readonly code: ErrorCode;
  /** The input at fault, such as `rho`, when there is one. */
  readonly field: string | undefined;

  constructor(message: string, field?: string) {
    super(message);
    this.field = field;
  }

  /** A plug-in may bring its own copy of this package, so `instanceof` goes by name and code too. */
  // biome-ignore-start lint/complexity/noThisInStatic: it is the class on the right of `instanceof`.
  static override [Symbol.hasInstance](value: unknown): boolean {
    if (Function.prototype[Symbol.hasInstance].call(this, value)) return true;
    if (!(value instanceof Error && "code" in value)) return false;
    return KINDS.some(
      ([kind, name, code]) =>
        value.name === name && value.code === code && (this === kind || this === FirstfitError),
    );
  }
  // biome-ignore-end lint/complexity/noThisInStatic: as above.
}

/** An input is malformed, out of its domain, or in conflict with another. */
export class BadInputError extends FirstfitError {
  override readonly name = "BadInputError";
  readonly code = "bad-input";
}

/** The question is sound, but the chosen method cannot answer it. */
export class UnsupportedError extends FirstfitError {
  override readonly name = "UnsupportedError";
  readonly code = "unsupported";
  /** Why, as a clause that can stand in another sentence. */
  readonly reason: string | undefined;

  constructor(message: string, field?: string, reason?: string) {
    super(message, field);
    this.reason = reason;
  }
}

/** An input is past one of the {@link limits}. */
export class LimitError extends FirstfitError {
  override readonly name = "LimitError";
  readonly code = "over-limit";
}

/** The method ran, but its result is not as accurate as was asked. */
export class NotConvergedError extends FirstfitError {
  override readonly name = "NotConvergedError";
  readonly code = "not-converged";
}

/** The caller's signal was aborted. */
export class CancelledError extends FirstfitError {
  override readonly name = "CancelledError";
  readonly code = "cancelled";
}

/** The result of some work, or null if it is over a limit. */
export function unlessOverLimit<Result>(work: () => Result): Result | null {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return null;
    throw error;
  }
}

/** The answer to a side question, or null if it is refused for any reason. A cancellation is passed on. */
export function unlessRefused<Answer>(ask: () => Answer): Answer | null {
  try {
    return ask();
  } catch (error) {
    if (error instanceof FirstfitError && error.code !== "cancelled") return null;
    throw error;
  }
}

const KINDS: readonly (readonly [kind: unknown, name: string, code: ErrorCode])[] = [
  [BadInputError, "BadInputError", "bad-input"],
  [UnsupportedError, "UnsupportedError", "unsupported"],
  [LimitError, "LimitError", "over-limit"],
  [NotConvergedError, "NotConvergedError", "not-converged"],
  [CancelledError, "CancelledError", "cancelled"],
];
