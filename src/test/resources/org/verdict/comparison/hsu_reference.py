"""Writes hsu.csv: Dunnett's one-sided critical value for one group against the others, by adaptive quadrature.

Run it with: python3 hsu_reference.py > hsu.csv
"""
import numpy as np
from scipy import integrate, optimize, special, stats

CASES = [
    ([6, 6, 6, 6], 0, 0.95),
    ([10, 12, 14, 12, 11, 12], 0, 0.95),
    ([10, 12, 14, 12, 11, 12], 2, 0.99),
    ([1, 2, 1], 1, 0.9),
    ([2, 2, 3], 0, 0.999),
    ([2, 500, 40, 5], 0, 0.95),
    ([2, 500, 40, 5], 1, 0.95),
    ([3, 4, 5], 2, 0.5),
    ([10] * 200, 0, 0.95),
    (list(range(5, 65)), 3, 0.95),
    (list(range(5, 65)), 40, 0.95),
]


def critical(sizes, group, confidence):
    df = sum(sizes) - len(sizes)
    rivals, counts = np.unique(np.delete(sizes, group), return_counts=True)
    lam = np.sqrt(rivals / (rivals + sizes[group]))
    scale = stats.chi(df, scale=df**-0.5)
    x, weights = np.polynomial.legendre.leggauss(1500)
    x, weights = 9 * x, 9 * weights * stats.norm.pdf(9 * x)

    def known(w):
        return weights @ np.exp(special.log_ndtr((w + np.outer(x, lam)) / np.sqrt(1 - lam**2)) @ counts)

    def cdf(d):
        ends = scale.ppf([1e-12, 1e-4, 0.5, 1 - 1e-12])
        return integrate.quad(lambda u: scale.pdf(u) * known(d * u), ends[0], ends[3], points=ends[1:3], epsabs=1e-11)[0]

    one, all_rivals = stats.t.isf([1 - confidence, (1 - confidence) / len(sizes)], df)
    return optimize.brentq(lambda d: cdf(d) - confidence, one, all_rivals, xtol=1e-9)


for sizes, group, confidence in CASES:
    print(f"{critical(sizes, group, confidence):.8f},{confidence},{group},{' '.join(map(str, sizes))}")
