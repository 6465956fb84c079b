package org.verdict.sheet.declare;

import java.util.Optional;
import java.util.OptionalDouble;

/** An argument that is either a number or a word of the enum {@code E}. Exactly one of the two is present. */
public record NumberOr<E>(OptionalDouble number, Optional<E> word) {}
