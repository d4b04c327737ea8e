package org.sojourn.export.sheet;

import org.jspecify.annotations.Nullable;

/**
 * What a cell holds.
 *
 * @param value a {@link Double} or a {@link String}; for a formula, what it last came to, if that is known
 * @param formula without its equals sign; blank for a constant
 */
public record Content(@Nullable Object value, String formula, Style style) {}
