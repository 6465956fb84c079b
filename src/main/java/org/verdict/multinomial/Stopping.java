package org.verdict.multinomial;

/** How a survey of several factors ends. */
public enum Stopping {
    /** Each factor is dropped as soon as it meets the stopping rule. */
    SEPARATELY,
    /** All factors are sampled until they all meet the rule at the same stage. */
    TOGETHER
}
