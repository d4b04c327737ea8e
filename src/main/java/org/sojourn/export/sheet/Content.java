package org.sojourn.export.sheet;

import org.jspecify.annotations.Nullable;

/**
 * What a cell holds.
 *
 * @param value a {@link Double} or a {@link String}; for a formula, what it comes to, and null for an error
 * @param formula without its equals sign; blank for a constant
 */
public record Content(@Nullable Object value, String formula, Style style) {}
