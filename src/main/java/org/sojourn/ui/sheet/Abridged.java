package org.sojourn.ui.sheet;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A formula and its value, in as much of a cell as there is. Where both do not fit, one gives way, so that they are
 * not both cut short.
 */
record Abridged(String formula, String value) {
    private static final double CODE_LETTER = 7.3;
    private static final double VALUE_LETTER = 6.6;
    private static final double GAP = 8;
    /** How many letters of a formula are worth showing. */
    private static final int TELLING = 20;

    private static final Pattern CALL = Pattern.compile("(\\w+)\\(.*\\)");

    static Abridged of(String formula, String value, double width) {
        if (value.equals(formula)) {
            return new Abridged(formula, "");
        }
        double left = width - GAP - value.length() * VALUE_LETTER;
        if (value.isEmpty() || Math.min(formula.length(), TELLING) * CODE_LETTER <= left) {
            return new Abridged(formula, value);
        }
        boolean isInterval = value.contains(" to ");
        boolean fitsAlone = formula.length() * CODE_LETTER <= width;
        if (isInterval && fitsAlone) {
            return new Abridged(formula, "");
        }
        Matcher call = CALL.matcher(formula);
        if (isInterval && call.matches() && call.group(1).length() * CODE_LETTER <= left) {
            return new Abridged(call.group(1), value);
        }
        boolean hasFigures = !isInterval && value.chars().anyMatch(Character::isDigit);
        return hasFigures && 2 * VALUE_LETTER <= left + GAP
                ? new Abridged("", "= " + value)
                : new Abridged(formula, "");
    }
}
