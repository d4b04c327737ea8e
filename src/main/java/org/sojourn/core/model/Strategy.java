package org.sojourn.core.model;

import java.util.Map;

/** One of the options compared. The first in a project is the reference. */
public record Strategy(String name, About about, Map<String, Formula> startValues) implements Named {
    public Strategy {
        startValues = Edits.orderedCopy(startValues);
    }

    public static Strategy named(String name) {
        return new Strategy(name, About.NONE, Map.of());
    }

    public Strategy withName(String name) {
        return new Strategy(name, about, startValues);
    }

    public Strategy withAbout(About about) {
        return new Strategy(name, about, startValues);
    }

    public Strategy withStartValues(Map<String, Formula> startValues) {
        return new Strategy(name, about, startValues);
    }
}
