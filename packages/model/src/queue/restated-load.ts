import { checkNumber } from "../checks";
import { BadInputError } from "../errors";
import { type Load, type LoadInput, SERVICE_FIELDS, TRAFFIC_FIELDS } from "./load";
import { fromOneForm } from "./load-forms";

/** A load that may be stated in several ways at once, as a copy of a model states it. */
type RestatedLoad = LoadInput & { readonly exact?: unknown };

/** Two statements of one load agree if they are this close: a few roundings. */
const AGREEMENT = 4 * Number.EPSILON;

/** The most exact of the ways in which an input states its load. */
function mostExactForm(input: RestatedLoad): LoadInput {
  const { rho, epsilon, utilisation, arrivalRate, serviceRate, meanService, exact } = input;
  const service =
    meanService !== undefined ? { meanService } : serviceRate !== undefined && { serviceRate };
  if (arrivalRate !== undefined) return service ? { arrivalRate, ...service } : input;
  if (epsilon === undefined)
    return { ...(rho === undefined ? { utilisation } : { rho }), ...service };
  const byEpsilon = rho === undefined || exact === "epsilon" || (exact !== "rho" && epsilon < 0.5);
  return { ...(byEpsilon ? { epsilon } : { rho }), ...service };
}

/** Builds the load from its most exact form, and holds the other fields against it. */
export function fromRestated(input: RestatedLoad): Load {
  const source = mostExactForm(input);
  if (source === input) return fromOneForm(input);
  const load = fromOneForm({
    ...source,
    processors: input.processors,
    speeds: input.speeds,
    meanDelay: input.meanDelay,
    secondarySlots: input.secondarySlots,
  });
  for (const field of [...TRAFFIC_FIELDS, ...SERVICE_FIELDS].filter(
    (name) => input[name] !== undefined,
  )) {
    const given = checkNumber(input[field], field, "a number", () => true);
    const implied = field === "utilisation" ? load.rho / load.processors : (load[field] as number);
    // An ε that was rounded from ρ has ρ's absolute error, however small it is itself.
    const isRounded = input.exact !== "epsilon" || load.exact !== "epsilon";
    const size = field === "epsilon" && isRounded ? Math.max(1, -implied) : implied;
    if (given === implied || Math.abs(given - implied) <= AGREEMENT * size) continue;
    const others = [...Object.keys(source), "processors"].map((name) => `\`${name}\``);
    throw new BadInputError(
      `The load contradicts itself: \`${field}\` is ${given}, but ${others.join(" and ")} make it ` +
        `${implied}. Give the load one way. To change a model, create a new one.`,
      field,
    );
  }
  return load;
}
