package org.verdict.sheet;

/**
 * One value of a function's {@code output} argument.
 *
 * @param table whether it is a table or a long column, which {@code "all"} leaves out
 */
public record NamedOutput(String name, String help, boolean table) {}
