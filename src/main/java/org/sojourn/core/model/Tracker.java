package org.sojourn.core.model;

import java.util.List;

/**
 * A number or a text that each patient carries, and transitions change.
 *
 * @param levels all the values that it may have, which a cohort needs; empty for any
 */
public record Tracker(String name, About about, Formula initial, List<Level> levels) implements Named {
    public Tracker {
        levels = List.copyOf(levels);
    }

    public static Tracker named(String name) {
        return new Tracker(name, About.NONE, Formula.NONE, List.of());
    }

    public Tracker withName(String name) {
        return new Tracker(name, about, initial, levels);
    }

    public Tracker withAbout(About about) {
        return new Tracker(name, about, initial, levels);
    }

    public Tracker withLevels(List<Level> levels) {
        return new Tracker(name, about, initial, levels);
    }

    public boolean hasLevels() {
        return !levels.isEmpty();
    }
}
