"""ARL of a two-sided CUSUM on Poisson INAR(1) counts by SciPy's GMRES. Only the solve is timed.

Prints the seconds for one solve, then the ARL.
"""
import inspect
import statistics
import timeit

import numpy as np
from scipy import sparse, stats
from scipy.sparse.linalg import gmres

MEAN, AUTOCORRELATION, K_UPPER, H_UPPER, K_LOWER, H_LOWER = 5, 0.75, 7, 32, 4, 44

counts = np.arange(K_UPPER + H_UPPER)  # Any larger count signals at once.
innovation = stats.poisson.pmf(counts, MEAN * (1 - AUTOCORRELATION))
transition = [np.convolve(stats.binom.pmf(counts, last, AUTOCORRELATION), innovation)[: len(counts)] for last in counts]

states, index = [], {}


def successors(upper, lower):
    """Yields each count that does not signal, with the index of the state that it leads to."""
    for count in range(len(counts)):
        state = (count, max(0, upper + count - K_UPPER), max(0, lower + K_LOWER - count))
        if state[1] < H_UPPER and state[2] < H_LOWER:
            if state not in index:
                index[state] = len(states)
                states.append(state)
            yield count, index[state]


first = list(successors(0, 0))
entries = []
for row, (last, upper, lower) in enumerate(states):  # The list grows as states are reached.
    entries += [(transition[last][count], row, column) for count, column in successors(upper, lower)]
chances, rows, columns = zip(*entries)
size = len(states)
system = (sparse.identity(size) - sparse.csr_matrix((chances, (rows, columns)), shape=(size, size))).tocsr()
stationary = stats.poisson.pmf(counts, MEAN)
tolerance = {"rtol" if "rtol" in inspect.signature(gmres).parameters else "tol": 1e-8}  # SciPy 1.12 renamed it.


def solve():
    lengths, failed = gmres(system, np.ones(size), atol=0, restart=100, **tolerance)
    assert not failed
    return 1 + sum(stationary[count] * lengths[state] for count, state in first)


print(statistics.median(timeit.repeat(solve, number=1, repeat=15)), solve())
