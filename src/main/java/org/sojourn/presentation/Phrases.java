package org.sojourn.presentation;

import java.util.List;
import org.sojourn.core.model.Named;

/** The small joins that sentences about results are made of. */
public final class Phrases {
    private Phrases() {}

    /** {@code a, b and c}. */
    public static String listed(List<String> items) {
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }

    /** For labels that are phrases, and would run together in a list. */
    public static String quoted(List<? extends Named> items) {
        return listed(items.stream().map(item -> "“" + item.title() + "”").toList());
    }
}
