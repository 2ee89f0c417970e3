"""The peer for a surge: the chain cut off at row RMAX, advanced by SciPy's expm_multiply.

Usage: scipy_surge.py M RHO PEAK LASTING UNTIL RMAX, with the cells of the steady state as JSON on
standard input. Prints the time of the two calls alone, and the overflow probability at UNTIL.
"""

import json
import sys
import time

from scipy_solves import balance_matrix

import numpy
from scipy.sparse.linalg import expm_multiply


def main(m: int, rho: float, peak: float, lasting: float, until: float, r_max: int) -> None:
    law = numpy.array(json.load(sys.stdin))
    stretches = [(rho * peak, lasting), (rho, until - lasting)]
    matrices = [(balance_matrix(m, load, r_max) * length).tocsr() for load, length in stretches]
    start = time.perf_counter()
    for matrix in matrices:
        law = expm_multiply(matrix, law)
    seconds = time.perf_counter() - start
    print(json.dumps({"seconds": seconds, "overflowProbability": law[m :: m + 1].sum()}))


main(int(sys.argv[1]), *map(float, sys.argv[2:6]), int(sys.argv[6]))
