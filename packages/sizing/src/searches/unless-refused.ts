import { FirstfitError } from "@firstfit/model";

/** The answer to a side question, or null if it has none. A cancellation is passed on. */
export function unlessRefused<Answer>(ask: () => Answer): Answer | null {
  try {
    return ask();
  } catch (error) {
    if (error instanceof FirstfitError && error.code !== "cancelled") return null;
    throw error;
  }
}
