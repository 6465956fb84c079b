/**
 * Dated changes in the level, spread or rate of a real series, which may drift, cycle, have gaps and hold wild values.
 * Start at {@link org.verdict.changes.ChangeAnalysis}.
 */
package org.verdict.changes;
