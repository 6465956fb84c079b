/** The two types that every method shares with its callers. */
package org.verdict.numerics;
