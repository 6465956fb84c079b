/**
 * How long do they last? {@link org.verdict.lifetime.LifeAnalysis} fits five distributions to censored lifetimes, and
 * gives the B-life, the share failed and the mean with limits that allow for not knowing which is right.
 * {@link org.verdict.lifetime.DemonstrationTest} sizes a test that is to show a reliability.
 */
package org.verdict.lifetime;
