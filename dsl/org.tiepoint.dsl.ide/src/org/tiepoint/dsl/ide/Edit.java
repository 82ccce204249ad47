package org.tiepoint.dsl.ide;

/** A text that replaces a piece of a line. */
public record Edit(Span span, String text) {}
