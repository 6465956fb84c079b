/** Scores the changes that Verdict finds against those that people marked. */
package org.verdict.tools.changes;
