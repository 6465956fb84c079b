package org.verdict.lifetime;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One term of a sum over units, such as a log-likelihood.
 *
 * @param logTime the logarithm of the start, or of the end where the start is 0
 * @param logWidth ln(end / start): 0 for an exact time, infinite for a running unit, and minus infinity where the start
 *     is 0
 * @param count negative for the survival to a late entry, by which the likelihood is divided
 */
record Term(double logTime, double logWidth, double count, double stress) {

    private record Bin(double place, double logWidth, boolean entries, double stress) {}

    /**
     * Replaces the terms of one kind in each bin of log time by two with the same count, mean, variance and skewness.
     * That is Gauss's rule, so a sum changes by about width⁴ / 4320 times the terms' fourth derivative.
     */
    static List<Term> condensed(List<Term> terms, double width) {
        if (!(width > 0)) {
            return terms;
        }
        List<Term> fewer = new ArrayList<>();
        Map<Bin, List<Term>> bins = new LinkedHashMap<>();
        for (Term term : terms) {
            if (term.logWidth == 0 || Double.isInfinite(term.logWidth)) {
                Bin bin = new Bin(Math.floor(term.logTime / width), term.logWidth, term.count < 0, term.stress);
                bins.computeIfAbsent(bin, any -> new ArrayList<>()).add(term);
            } else {
                fewer.add(term);
            }
        }
        bins.values().forEach(bin -> fewer.addAll(bin.size() > 2 ? gaussPair(bin) : bin));
        return fewer;
    }

    private static List<Term> gaussPair(List<Term> bin) {
        Term first = bin.get(0);
        double count = 0;
        double offset = 0;
        for (Term term : bin) {
            count += term.count;
            offset += term.count * (term.logTime - first.logTime);
        }
        double mean = first.logTime + offset / count;
        double second = 0;
        double third = 0;
        for (Term term : bin) {
            double distance = term.logTime - mean;
            second += term.count / count * distance * distance;
            third += term.count / count * distance * distance * distance;
        }
        if (second == 0) {
            return List.of(first.at(mean, count));
        }
        double middle = third / (2 * second);
        double reach = Math.sqrt(middle * middle + second);
        double lowerShare = (middle + reach) / (2 * reach);
        return List.of(
                first.at(mean + middle - reach, count * lowerShare),
                first.at(mean + middle + reach, count * (1 - lowerShare)));
    }

    private Term at(double place, double units) {
        return new Term(place, logWidth, units, stress);
    }
}
