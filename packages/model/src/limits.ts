/** Every limit on input. Past one, a {@link LimitError} is thrown. */
export const limits = Object.freeze({
  /** Primary slots. */
  maxM: 100_000,
  /** The row of a single cell: k + r and its neighbours must be exact in a double. */
  maxR: 1e15,
  /** The offered load, in processors. The work grows with it. */
  maxRho: 100_000,
  /** The least spare capacity ε. */
  minEpsilon: 1e-12,
  /** The least ε for wasted space. */
  minWasteEpsilon: 1e-6,
  /** The greatest load for wasted space. With many processors its work grows faster than ρ². */
  maxWasteRho: 2000,
  /** The exceedances, and the slots, that a summary of wasted space lists. */
  maxWasteEntries: 2000,
  /** Arrivals plus departures in one simulation. */
  maxEvents: 1e12,
  /** The entries of `speeds`, and likewise processors × (1 + delay in service times), and the slots of a pool that waits under bursts. */
  maxCurveItems: 1e6,
  /** Phases in a workload. */
  maxPhases: 8,
  /** A cap on the secondary slots. */
  maxSecondarySlots: 1e7,
  /** The work of one solve with bursts or a cap, in nanoseconds of a usual machine, as estimated before it starts. */
  maxPhaseWork: 4e10,
  /** The budget of a search for a size: the sum of the costs that the solver states for its solves, in the same unit. */
  maxSearchWork: 1.6e11,
  /** The numbers that one such sweep may keep: phases + 1 for each cell, and phases² for each row. */
  maxPhaseNumbers: 1e8,
  /** The work of the percentiles of the response time, in nanoseconds as estimated. Past it, the heavy-traffic limit is used if it is near. */
  maxResponseWork: 5e9,
  /** A surge's steps of time, each counted once for every state that holds mass. That is about 15 seconds. Past it, the fluid answers. */
  maxSurgeWork: 2e10,
  /** The states, in whole rows, that a surge holds at one time. */
  maxSurgeCells: 2e7,
  /** The least relative tolerance: rounding in doubles uses up anything finer. */
  minTolerance: 1e-13,
  /** Cells in one table. */
  maxTableCells: 1e8,
  /** Points in one sweep. */
  maxSweepPoints: 100_000,
  /** Data rows in one trace. */
  maxTraceRows: 1e7,
  /** Bytes in one trace, once it is unpacked. */
  maxTraceBytes: 2e9,
  /** Characters in one row of a trace, which is held whole. */
  maxTraceRowLength: 4e6,
  /** Bytes in the parts of a workbook that are held whole, above all its table of text. */
  maxWorkbookText: 1e8,
  /** Pairs of a rate and a number of processors in one replay. */
  maxReplays: 1000,
});
