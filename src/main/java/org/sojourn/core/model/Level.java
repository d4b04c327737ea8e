package org.sojourn.core.model;

import java.math.BigDecimal;
import java.util.Optional;

/** One value that a tracker may have: a number, or else a text. */
public record Level(double number, Optional<String> text) {
    public static Level of(double number) {
        return new Level(number, Optional.empty());
    }

    public static Level of(String text) {
        return new Level(0, Optional.of(text));
    }

    public boolean isText() {
        return text.isPresent();
    }

    /** As results name it. */
    public String name() {
        return text.orElseGet(
                () -> BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }
}
