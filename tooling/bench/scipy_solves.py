"""The peer: the chain cut off at row RMAX, solved by SciPy's sparse LU and by banded LAPACK.

Usage: scipy_solves.py M RHO RMAX. Prints, for each, the best time of the solve alone and row 0.
"""

import json
import os
import sys
import timeit

# With these set, OpenBLAS would not pick the fastest kernel for this processor.
os.environ.pop("OPENBLAS_CORETYPE", None)
os.environ.pop("OPENBLAS_L2_SIZE", None)

import numpy
from scipy import linalg, sparse
from scipy.sparse.linalg import spsolve

REPEATS = 5


def balance_matrix(m: int, rho: float, r_max: int) -> sparse.csc_matrix:
    """The transposed generator, with state (k, r) at r * (m + 1) + k."""
    width = m + 1
    r, k = numpy.divmod(numpy.arange(width * (r_max + 1)), width)
    items = numpy.maximum(k + r, 1)
    to_primary = rho * (k < m)
    to_secondary = rho * ((k == m) & (r < r_max))
    leaving = to_primary + to_secondary + (k + r) / items
    diagonals = [to_secondary[:-width], to_primary[:-1], -leaving, (k / items)[1:], (r / items)[width:]]
    matrix = sparse.diags(diagonals, [-width, -1, 0, 1, width], format="csc")
    matrix.eliminate_zeros()
    return matrix


def main(m: int, rho: float, r_max: int) -> None:
    width = m + 1
    full = balance_matrix(m, rho, r_max)
    # pi(0, 0) = 1 - rho is known, so its column moves to the right-hand side.
    system = full[1:, 1:].tocsc()
    known = (rho - 1) * full[1:, 0].toarray()[:, 0]
    entries = system.tocoo()
    bands = numpy.zeros((2 * width + 1, len(known)))
    bands[width + entries.row - entries.col, entries.col] = entries.data
    solves = {
        "sparse LU": lambda: spsolve(system, known),
        "banded LAPACK": lambda: linalg.solve_banded((width, width), bands, known, check_finite=False),
    }
    results = [
        {"name": name, "row": [1 - rho, *solve()[:m]], "seconds": min(timeit.repeat(solve, number=1, repeat=REPEATS))}
        for name, solve in solves.items()
    ]
    print(json.dumps(results))


if __name__ == "__main__":
    main(int(sys.argv[1]), float(sys.argv[2]), int(sys.argv[3]))
