"""Writes the CSV files beside it, which AccuracyTest reads. Needs mpmath and SciPy; the tests do not run it.

It shares no method with the Java code. Every integral is a composite Gauss-Legendre rule on a fixed, fine grid, over
the best of the groups left out where Java takes the worst selected. h comes from the Poisson series of the noncentral
F law, or where that is too long from (3.2) as printed, and d from (4.3) with the F density integrated, all to 30 digits.
"""
import functools
import itertools
import pathlib

import mpmath as mp
import numpy as np
from scipy import optimize, special, stats

mp.mp.dps = 30
CONFIDENCES = [0.5, 0.95, 0.999999, 0.999999999999999]
SELECTIONS = [(2, 1), (7, 3), (1000, 1), (1000, 10), (1000, 500), (1000, 999)]
DEGREES = [1, 2.5, 30, 100000]


def rule(low, high, panels=4000):
    nodes, weights = np.polynomial.legendre.leggauss(12)
    half = (high - low) / panels / 2
    centres = low + half * (2 * np.arange(panels) + 1)
    return (centres[:, None] + half * nodes).ravel(), np.tile(half * weights, panels)


def pcs_means(k, t, shift):
    y, weights = rule(-14, 14)
    logs = t * special.log_ndtr(shift - y) + (k - t - 1) * special.log_ndtr(y) + stats.norm.logpdf(y)
    return (k - t) * weights @ np.exp(logs)


@functools.cache
def chi_square_rule(df):
    """Nodes and probability weights. The density is scaled to sum to 1, as SciPy's loses digits at large df."""
    u, weights = rule(np.log(stats.chi2.ppf(1e-25, df) / df), np.log(stats.chi2.isf(1e-25, df) / df))
    weights = weights * np.exp(df / 2 * (u - np.expm1(u)))
    return df * np.exp(u), weights / weights.sum()


def pcs_variances(k, t, df, ratio):
    y, weights = chi_square_rule(df)
    return (k - t) * weights @ (stats.chi2.cdf(ratio * y, df) ** t * stats.chi2.sf(y, df) ** (k - t - 1))


def root(excess, high):
    """The root above 0 of a rising function, or 0."""
    if excess(0) >= 0:
        return 0.0
    low, step = 0.0, 1.0
    while low + step < high and excess(low + step) < 0:
        low, step = low + step, 2 * step + low
    return optimize.brentq(lambda x: float(excess(x)), low, min(high, low + step), xtol=1e-14, rtol=1e-15)


def two_tails(h, w, df):
    h, w = mp.mpf(h), mp.mpf(w)
    if df is None:
        return mp.ncdf(h - w) + mp.ncdf(-h - w)
    a = mp.mpf(df) / 2
    if h > 40:
        constant = mp.log(2) + a * mp.log(a) - mp.loggamma(a)
        density = lambda u: mp.exp(constant + (2 * a - 1) * mp.log(u) - a * u * u)
        cuts = {(h + z) / w for z in range(-14, 15, 2)} | {1 + z / mp.sqrt(4 * a) for z in range(-12, 13, 2)}
        cuts = [0] + sorted(u for u in cuts if 0 < u <= (h + 14) / w)
        return mp.quad(lambda u: (mp.ncdf(h - w * u) + mp.ncdf(-h - w * u)) * density(u), cuts)
    x, mean = df / (df + w * w), h * h / 2
    beta = 2 * student_tail(w, df)
    rise = x**a * mp.sqrt(1 - x) * 2 / mp.beta(a, 0.5)
    poisson, total = mp.exp(-mean), 0
    for j in range(int(mean + 15 * h + 100)):
        total += poisson * beta
        beta += rise
        rise *= (1 - x) * (a + j + 0.5) / (j + 1.5)
        poisson *= mean / (j + 1)
    return total


@functools.cache
def student_tail(w, df):
    df = mp.mpf(df)
    density = lambda s: mp.exp(s) * (1 + mp.exp(2 * s) / df) ** (-(df + 1) / 2)
    at = mp.log(w)
    scale = density(at)
    cuts = [at + step for step in (0, 0.01, 0.1, 0.3, 1, 3, 10, 30, 90)]
    return scale * mp.quad(lambda s: density(s) / scale, cuts) / mp.sqrt(df) / mp.beta(df / 2, 0.5)


def h(w, confidence, df):
    return root(lambda x: two_tails(x, w, df) / (1 - confidence) - 1, w + 10)


def f_upper_tail(log_ratio, df):
    a = mp.mpf(df) / 2
    density = lambda z: (2 * mp.cosh(z / 2)) ** (-2 * a)
    scale = density(mp.mpf(log_ratio))
    cuts = [log_ratio + step / mp.sqrt(a) for step in (0, 1, 4, 16, 128)]
    return scale * mp.quad(lambda z: density(z) / scale, cuts, method="gauss-legendre") / mp.beta(a, a)


def d(w, confidence, df):
    gap = mp.log(w)
    tails = lambda x: f_upper_tail(gap - x, df) + f_upper_tail(gap + x, df)
    return np.exp(root(lambda x: tails(x) / (1 - confidence) - 1, float(gap) + 1e-9))


def short(x):
    return float(f"{x:.5g}")


def means_rows():
    for (k, t), shift in itertools.product(SELECTIONS + [(1000000, 1), (1000000, 500000)], [0.01, 1, 4, 6.5, 9, 12]):
        if t < 1000 or shift > 6:
            yield k, t, shift, pcs_means(k, t, shift)


def variances_rows():
    for (k, t), df, size in itertools.product(SELECTIONS, DEGREES, [0.1, 3, 7, 11, 20]):
        ratio = short(np.exp(size * np.sqrt(special.polygamma(1, df / 2))))
        yield k, t, df, ratio, pcs_variances(k, t, df, ratio)


def h_rows():
    for df, confidence, factor in itertools.product(DEGREES + [None], CONFIDENCES, [1.001, 1.5, 5, 100]):
        tail = (1 - confidence) / 2
        w = short(factor * (stats.t.isf(tail, df) if df else stats.norm.isf(tail)))
        yield w, confidence, df or "", h(w, confidence, df)


def d_rows():
    for df, confidence, factor in itertools.product(DEGREES, CONFIDENCES, [1.02, 1.5, 3]):
        threshold = 2 * np.arcsinh(stats.t.isf((1 - confidence) / 2, df) / np.sqrt(df))
        w = float(f"{np.exp(factor * threshold):.7g}")
        yield w, confidence, df, d(w, confidence, df)


def edge_rows():
    for df, confidence, excess in itertools.product([1, 30, 100000], [0.5, 0.95, 0.999999999999], [1e-6, 1e-11]):
        t = stats.t.isf((1 - confidence) / 2, df)
        w = t * (1 + excess)
        yield "h", w, confidence, df, h(w, confidence, df)
        w = np.exp(2 * np.arcsinh(t / np.sqrt(df))) * (1 + excess)
        yield "d", w, confidence, df, d(w, confidence, df)


def bound_rows():
    for (k, t), n, w, confidence in [
        ((2, 1), 2, 3000, 0.999999), ((1000, 1), 2, 4, 0.5), ((1000, 500), 2, 12, 0.999999999999),
        ((1000, 10), 101, 5, 0.95), ((1000, 500), 101, 9, 0.999999), ((1000, 999), 101, 10, 0.999999999999999),
    ]:
        gap = short(w * np.sqrt(2 / n))
        shift = np.sqrt(2) * h(gap * np.sqrt(n / 2), confidence, k * (n - 1))
        yield "means", k, t, n, gap, confidence, pcs_means(k, t, shift)
    for (k, t), df, ratio, confidence in [
        ((2, 1), 1, 1e13, 0.999999), ((1000, 1), 1, 1e9, 0.95), ((1000, 500), 1, 1e12, 0.5),
        ((1000, 999), 1, 1e32, 0.999999999999999), ((1000, 1), 100000, 1.02, 0.5),
        ((1000, 500), 100000, 1.06, 0.999999), ((1000, 999), 100000, 1.07, 0.999999999999999),
    ]:
        yield "variances", k, t, df, ratio, confidence, pcs_variances(k, t, df, d(ratio, confidence, df))


for name, header, rows in [
    ("means", "k,t,shift,pcs", means_rows),
    ("variances", "k,t,df,ratio,pcs", variances_rows),
    ("h", "w,confidence,df,h", h_rows),
    ("d", "w,confidence,df,d", d_rows),
    ("edge", "function,w,confidence,df,value", edge_rows),
    ("bounds", "kind,k,t,n or df,gap or ratio,confidence,bound", bound_rows),
]:
    lines = [header] + [",".join(map(str, row[:-1])) + f",{row[-1]:.13g}" for row in rows()]
    (pathlib.Path(__file__).parent / f"{name}.csv").write_text("\n".join(lines) + "\n")
