package org.sojourn.core.model.setup;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.sojourn.core.model.problem.Place;

/** The sections that a report leaves out, and its author's own text. */
public record ReportSetup(Set<ReportSection> leftOut, Map<AuthorText, String> texts) {
    public static final ReportSetup NONE = new ReportSetup(Set.of(), Map.of());
    public static final Place PLACE = Place.of(Place.Part.REPORT);

    /** Both keep the report's order, and blank passages are dropped, so that equal set-ups are saved alike. */
    public ReportSetup {
        leftOut = Collections.unmodifiableSet(new TreeSet<>(leftOut));
        Map<AuthorText, String> written = new TreeMap<>(texts);
        written.values().removeIf(String::isBlank);
        texts = Collections.unmodifiableMap(written);
    }

    public boolean includes(ReportSection section) {
        return !leftOut.contains(section);
    }

    /** Blank if it is not yet written. */
    public String text(AuthorText passage) {
        return texts.getOrDefault(passage, "");
    }

    public ReportSetup including(ReportSection section, boolean included) {
        Set<ReportSection> changed = new HashSet<>(leftOut);
        if (included) {
            changed.remove(section);
        } else {
            changed.add(section);
        }
        return new ReportSetup(changed, texts);
    }

    public ReportSetup with(AuthorText passage, String text) {
        Map<AuthorText, String> changed = new HashMap<>(texts);
        changed.put(passage, text);
        return new ReportSetup(leftOut, changed);
    }
}
