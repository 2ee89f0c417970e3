// What a script can rely on in the command line, as lists of facts that a later version must keep.

/**
 * Each field as "path", and as "path: type" unless it is null.
 * @param {unknown} value @param {string} path @returns {string[]}
 */
function fields(value, path) {
  if (value === null) return [path];
  if (Array.isArray(value)) return [path, ...value.flatMap((item) => fields(item, `${path}[]`))];
  if (typeof value !== "object") return [path, `${path}: ${typeof value}`];
  return [path, ...Object.entries(value).flatMap(([key, item]) => fields(item, `${path}.${key}`))];
}

/**
 * The facts that one line of arguments shows: the commands and flags of a help, or else the JSON
 * fields and CSV columns of a result.
 * @param {(line: string) => string} run Gives what the command prints. @param {string} line
 */
export function factsOf(run, line) {
  if (line.endsWith("--help")) {
    // Entries are indented by two. A flag is kept with the sign that it takes a value.
    const entries = run(line)
      .split("Example")[0]
      .matchAll(/^ {2}(?:(-\w), )?([\w-]+)( <)?/gm);
    return [...entries].flatMap(([, short, name, value]) =>
      (short ? [short, name] : [name]).map((each) => (value ? `${each} VALUE` : each)),
    );
  }
  const result = JSON.parse(run(`${line} --format json`));
  const [header] = run(`${line} --format csv`).split(/\r?\n/);
  const solvers = line === "solvers" ? result : [];
  return [
    ...new Set(fields(result, "json")),
    ...header.split(",").map((column) => `csv ${column}`),
    ...solvers.map((/** @type {{ name: string }} */ { name }) => `solver ${name}`),
  ];
}
