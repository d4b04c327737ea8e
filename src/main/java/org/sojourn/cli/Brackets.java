package org.sojourn.cli;

import java.util.ArrayList;
import java.util.List;

/** A comma or = inside square brackets belongs to the name of a table's input, and separates nothing. */
final class Brackets {
    private Brackets() {}

    /** The first position of the separator outside brackets, or -1. */
    static int indexOutside(String text, char separator) {
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char here = text.charAt(i);
            if (here == separator && depth == 0) {
                return i;
            }
            depth = here == '[' ? depth + 1 : here == ']' ? Math.max(0, depth - 1) : depth;
        }
        return depth > 0 ? text.indexOf(separator) : -1;
    }

    /** The names between the commas. */
    static List<String> split(String names) {
        List<String> parts = new ArrayList<>();
        String rest = names;
        for (int comma = indexOutside(rest, ','); comma >= 0; comma = indexOutside(rest, ',')) {
            parts.add(rest.substring(0, comma).strip());
            rest = rest.substring(comma + 1);
        }
        parts.add(rest.strip());
        return parts;
    }
}
