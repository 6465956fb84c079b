package org.verdict.question;

import java.util.function.Supplier;

/**
 * A group's answer as an overview shows it.
 *
 * @param headline the answer in a line
 * @param urgency ranks the groups that have one verdict, the greatest first
 * @param finding what the question may find by chance, such as "an alarm"
 * @param chance the probability of that in this group, or the most that it can be
 */
public record Glance(String headline, double urgency, String finding, double chance, Supplier<Sketch> sketch) {}
