package org.sojourn.io.text;

import java.util.Set;

/** The spaces that cannot be seen in a cell, and the words that stand for an empty one. */
public final class Blanks {
    private static final Set<String> MISSING =
            Set.of("", "NA", "N/A", "n/a", "#N/A", "#NV", "NaN", "nan", "NULL", "null", "<NA>", ".", "\\N");

    private Blanks() {}

    /** Unlike {@link String#strip}, also drops no-break and zero-width spaces. */
    public static String trimmed(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Whether trimmed text is how R, Excel, SAS, Stata or a database writes "no value". */
    public static boolean isMissing(String text) {
        return text.length() <= 4 && MISSING.contains(text);
    }

    private static boolean isBlank(char c) {
        return c <= ' ' || (c > '~' && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
