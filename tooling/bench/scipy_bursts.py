"""The peer for bursts: the chain of (k, r, phase) cut off at row RMAX, solved by SciPy's sparse LU.

Usage: scipy_bursts.py M RHO FACTOR SHARE LENGTH RMAX. Prints the best time of the solve alone, and
the share of arrivals that overflow.
"""

import json
import os
import sys
import time

# With these set, OpenBLAS would not pick the fastest kernel for this processor.
os.environ.pop("OPENBLAS_CORETYPE", None)
os.environ.pop("OPENBLAS_L2_SIZE", None)

import numpy
from scipy import sparse
from scipy.sparse.linalg import spsolve

REPEATS = 2


def main(m: int, rho: float, factor: float, share: float, length: float, r_max: int) -> None:
    width = 2 * (m + 1)
    state = numpy.arange(width * (r_max + 1))
    in_burst, k, r = state % 2, state % width // 2, state // width
    arrivals = rho / (1 - share + share * factor) * numpy.where(in_burst, factor, 1)
    items = numpy.maximum(k + r, 1)
    # The rate of each move, by how far it shifts the state's number.
    moves = {
        1: (1 - in_burst) * share / (1 - share) / length,
        -1: in_burst / length,
        2: arrivals * (k < m),
        -2: k / items,
        width: arrivals * ((k == m) & (r < r_max)),
        -width: r / items,
    }
    diagonals = [rate[:-step] if step > 0 else rate[-step:] for step, rate in moves.items()]
    full = sparse.diags([*diagonals, -sum(moves.values())], [*(-step for step in moves), 0], format="csc")
    full.eliminate_zeros()
    # The first state is given the weight 1, so its column moves to the right-hand side.
    system, known = full[1:, 1:].tocsc(), -full[1:, 0].toarray()[:, 0]
    seconds = []
    for _ in range(REPEATS):
        start = time.perf_counter()
        weights = numpy.append(1, spsolve(system, known))
        seconds.append(time.perf_counter() - start)
    overflow = (weights * arrivals)[k == m].sum() / weights.sum() / rho
    print(json.dumps({"seconds": min(seconds), "overflowProbability": overflow}))


main(int(sys.argv[1]), *map(float, sys.argv[2:6]), int(sys.argv[6]))
