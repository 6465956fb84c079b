/**
 * Choosing the most popular level of one or more independent factors, such as the favourite answer to each question
 * of a survey. The source is chapters 4 and 5 of G. J. Malone, <i>Ranking and Selection Procedures for Bernoulli and
 * Multinomial Data</i> (2004).
 *
 * <p>{@link org.verdict.multinomial.FixedSample} and {@link org.verdict.multinomial.SequentialDesign} plan a survey,
 * and {@link org.verdict.multinomial.Survey} runs it. PCS is the probability of a correct selection, for all factors
 * at once.
 */
package org.verdict.multinomial;
