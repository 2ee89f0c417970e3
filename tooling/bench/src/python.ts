import { spawnSync } from "node:child_process";

/** A Python that has SciPy. If there is none, it says how to get one, and the run fails. */
export function findPython(): string | undefined {
  const python = ["python3", "/usr/bin/python3"].find(
    (name) => spawnSync(name, ["-c", "import scipy"]).status === 0,
  );
  if (!python) {
    console.log(
      "SciPy is missing, so there are no ratios. Install it with\n" +
        "  apt-get install python3-scipy libopenblas0-pthread   (or: pip install scipy)",
    );
    process.exitCode = 1;
  }
  return python;
}
