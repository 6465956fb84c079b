package org.verdict.table.time;

/**
 * An argument that names a period as the table does: by a date, a period number, or a sheet row where it has neither.
 *
 * @param argument the argument's name, for reasons
 * @param given a {@code String} or a {@code Double}
 */
public record PeriodChoice(String argument, Object given) {}
