import { expectClose } from "@firstfit/testing";
import { expect, test } from "vitest";
import {
  arrivalPhases,
  BadInputError,
  checkModel,
  checkWorkload,
  createModel,
  describeModel,
  featuresOf,
  holesToFall,
  itemsToFall,
  LimitError,
  supportOf,
  totalLaw,
  transitions,
  withoutBursts,
} from "../src";

/** Version 1 of the stored format. Three quarters of the time in the first phase, so 5 arrivals a second. */
const workload = {
  format: "firstfit-workload",
  version: 1,
  serviceRate: 10,
  arrivalRates: [2, 14],
  switchRates: [
    [0, 0.1],
    [0.3, 0],
  ],
};
const bursts = { burstFactor: 3, burstShare: 0.25, burstLength: 8 };

test.each([
  [{ rho: 0.6, ...bursts }, [0.4, 1.2], [1 / 24, 1 / 8]],
  [{ arrivalRate: 3, meanService: 0.2, ...bursts }, [0.4, 1.2], [1 / 120, 1 / 40]],
  [{ workload }, [0.2, 1.4], [0.01, 0.03]],
  [{ workload, rho: 0.25 }, [0.1, 0.7], [0.01, 0.03]],
  [{ workload, epsilon: 0.75 }, [0.1, 0.7], [0.01, 0.03]],
  [{ workload, arrivalRate: 2.5 }, [0.1, 0.7], [0.01, 0.03]],
  [{ workload, serviceRate: 20 }, [0.1, 0.7], [0.005, 0.015]],
  [{ workload, meanService: 0.05, rho: 0.5 }, [0.2, 1.4], [0.005, 0.015]],
  [{ workload, serviceRate: 2, secondarySlots: 3 }, [1, 7], [0.05, 0.15]],
])(
  "the phases of %j, in units of μ, survive a copy and a trip through JSON",
  (input, arrivals, switches) => {
    const model = createModel({ m: 3, ...input });
    const { arrivalRates, switchRates, shares } = arrivalPhases(model);
    [...arrivals, ...switches, 0.25].forEach((rate, i) => {
      expectClose([...arrivalRates, switchRates[1], switchRates[2], shares[1]][i], rate, 1e-15);
    });
    expect(checkModel(JSON.parse(JSON.stringify(model)))).toEqual(model);
    expect(withoutBursts(model)).toMatchObject({ m: 3, rho: model.rho });
    expect(featuresOf(withoutBursts(model))).toEqual(featuresOf(model).slice(1));
  },
);

test.each([
  [{ version: 2 }, /version 2, which is newer.*Upgrade/],
  [{ version: "1" }, /must have the version 1/],
  [{ format: "other" }, /format is "other"/],
  [{ serviceRate: 0 }, /serviceRate above 0/],
  [{ arrivalRates: [2, -1] }, /negative rate, -1, at arrivalRates\[1\]/],
  [{ arrivalRates: [2, null] }, /not a rate, null/],
  [{ arrivalRates: [] }, /no phases/],
  [{ arrivalRates: 3 }, /list of rates/],
  [{ switchRates: [[0, 1]] }, /1 rows as switchRates/],
  [{ switchRates: [[0, 1], [1]] }, /ragged.*switchRates\[1\]/],
  [
    {
      switchRates: [
        [0, -1],
        [1, 0],
      ],
    },
    /negative rate, -1, at switchRates\[0\]\[1\]/,
  ],
  [
    {
      switchRates: [
        [1, 1],
        [1, 0],
      ],
    },
    /diagonal must be 0/,
  ],
  [
    {
      switchRates: [
        [0, 1],
        [0, 0],
      ],
    },
    /cannot reach each other.*from phase 2 to phase 1/,
  ],
])("a workload with %j is refused with the cause", (change, cause) => {
  expect(() => checkWorkload({ ...workload, ...change })).toThrow(BadInputError);
  expect(() => createModel({ m: 1, workload: { ...workload, ...change } })).toThrow(cause);
});

test.each([
  [{ rho: 0.5, burstFactor: 3 }, BadInputError, /needs `burstShare` and `burstLength`/],
  [{ rho: 0.5, ...bursts, burstShare: 1 }, BadInputError, /`burstShare`/],
  [{ rho: 0.5, ...bursts, burstFactor: 0 }, BadInputError, /`burstFactor`/],
  [{ rho: 0.5, ...bursts, burstLength: 1e13 }, BadInputError, /`burstLength`/],
  [{ rho: 1.5, ...bursts }, BadInputError, /without bound.*`secondarySlots`/],
  [{ workload, ...bursts }, BadInputError, /conflict/],
  [{ workload, rho: 0.5, arrivalRate: 1 }, BadInputError, /conflict/],
  [{ workload: { ...workload, arrivalRates: [0, 0] }, rho: 0.5 }, BadInputError, /no arrivals/],
  [{ workload: { ...workload, arrivalRates: new Array(9).fill(1) } }, LimitError, /limit of 8/],
  [{ rho: 0.5, secondarySlots: 1.5 }, BadInputError, /`secondarySlots`/],
  [{ rho: 0.5, secondarySlot: 1 }, BadInputError, /Did you mean `secondarySlots`/],
  [{ rho: 0.5, workLoad: workload }, BadInputError, /Did you mean `workload`/],
])("%j is refused", (input, kind, cause) => {
  expect(() => createModel({ m: 1, ...input })).toThrow(kind);
  expect(() => createModel({ m: 1, ...input })).toThrow(cause);
});

test("a solver is not asked about what it does not say that it handles", () => {
  const eager = { supports: () => ({ ok: true }) };
  const model = { m: 1, rho: 0.5, ...bursts, secondarySlots: 2 };
  expect(supportOf(eager, model).reason).toMatch(/bursts or a cap.*phases/);
  expect(supportOf({ ...eager, handles: ["cap"] }, model).reason).toMatch(
    /handle bursts; the phases/,
  );
  expect(supportOf({ ...eager, handles: ["cap", "bursts"] }, model)).toEqual({ ok: true });
});

test("under a cap any load is stable, N is a truncated geometric law, and a full system takes no arrival", () => {
  const model = createModel({ m: 1, rho: 2, secondarySlots: 2 });
  const law = totalLaw(model);
  [1, 2, 4, 8, 0].forEach((weight, n) => {
    expectClose(law.probability(n), weight / 15, 1e-15);
  });
  expectClose(law.mean, 34 / 15, 1e-15);
  expectClose(Math.exp(law.logTail(2)), 12 / 15, 1e-15);
  expectClose(Math.exp(law.logCumulative(1)), 3 / 15, 1e-15);
  expect([law.mode, law.logTail(4), law.logCumulative(3)]).toEqual([3, -Infinity, 0]);
  expect(transitions(model, 1, 2).map(({ k, r }) => k + r)).toEqual([2, 2]);
  expect(() => transitions({ m: 1, rho: 0.5, ...bursts }, 0, 0)).toThrow(/phase/);
});

test("the tail of N falls as fast as its rates of decay say, however far out it is asked about", () => {
  const load = { rho: 0.6, ...bursts };
  const law = totalLaw(load);
  expectClose(law.logTail(5000) - law.logTail(5000 + itemsToFall(load, 5000, 100)), 100, 0.01);
  expectClose(law.probability(0), 0.4, 1e-14);
  expect(itemsToFall({ rho: 2, secondarySlots: 1 }, 0, 1)).toBe(Infinity);
});

test("a model says that it has bursts or a cap", () => {
  expect(describeModel({ m: 3, rho: 0.6, ...bursts, secondarySlots: 1 })).toBe(
    "3 primary slots, 1 secondary slot, 1 processor, load ρ = 0.6, offered utilisation 60%, bursts 3× as fast for 25% of the time, lasting 8 mean service times on average",
  );
  expect(describeModel({ m: 3, workload })).toMatch(
    /ρ = 0.5, utilisation 50% \(arrival rate 5\/s, .*\), a workload of 2 phases$/,
  );
});

test("a copy of a model that was given by its rates can gain a cap, and lose it again", () => {
  for (let i = 1; i <= 50; i++) {
    const model = createModel({ m: 3, arrivalRate: 2.9 - 1e-3 * i, serviceRate: 2.9 });
    const capped = checkModel({ ...model, secondarySlots: 5 });
    expect(capped.rho).toBe(model.rho);
    expect(checkModel({ ...capped, secondarySlots: undefined }).epsilon).toBe(model.epsilon);
    expect(() => checkModel({ ...model, epsilon: 0.3, secondarySlots: 5 })).toThrow(/contradicts/);
  }
});

test("holes are counted by how fast they open and close, and may fill a low row", () => {
  // Far up, each hole is m/r over ρ as likely as the one before.
  expectClose(holesToFall({ rho: 0.5 }, 1e5, 1e9, 5000), 5000 / Math.log(0.5e4), 0.01);
  const bursts = { rho: 0.9, burstFactor: 3, burstShare: 0.1, burstLength: 100 };
  expect(holesToFall(bursts, 20_000, 5, 800)).toBe(20_000);
});

test("the law of N is refused at once for an n that is too far, and is solved as far as it is read", () => {
  const model = createModel({ m: 1, rho: 0.9, burstFactor: 1, burstShare: 0.1, burstLength: 1 });
  expect(() => totalLaw(model, 3e7)).toThrow(/followed out to 30,000,/);
  expectClose(totalLaw(model, 5000).logTail(5000), 5000 * Math.log(0.9), 1e-12);
  expectClose(totalLaw(model).logTail(20_000), 20_000 * Math.log(0.9), 1e-12);
});
