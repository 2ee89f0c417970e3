import { CancelledError } from "../errors";

/** How a caller watches long work, and stops it. */
export interface WorkOptions {
  /** Called now and then with the share done, from 0 to 1, of the computation under way. */
  readonly onProgress?: (fraction: number) => void;
  /**
   * Read at each report of progress. The work is synchronous, so abort from `onProgress`, or pass
   * an object whose `aborted` reads memory shared with another thread.
   */
  readonly signal?: { readonly aborted: boolean };
}

/**
 * Reports progress, then stops the work if the caller has asked for that.
 * @throws {CancelledError} if the signal is aborted.
 */
export function reportProgress(options: WorkOptions | undefined, fraction: number): void {
  options?.onProgress?.(fraction);
  if (options?.signal?.aborted) throw new CancelledError("The computation was cancelled.");
}

/**
 * Options for one part of a job, whose progress runs from `from` to `to` of the whole.
 * @internal
 */
export function partOfWork(
  options: WorkOptions | undefined,
  from: number,
  to: number,
): WorkOptions {
  const onProgress = options?.onProgress;
  return {
    signal: options?.signal,
    onProgress: onProgress && ((fraction) => onProgress(from + (to - from) * fraction)),
  };
}
