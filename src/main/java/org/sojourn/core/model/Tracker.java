package org.sojourn.core.model;

/** A number that each simulated patient carries, and transitions change. */
public record Tracker(String name, About about, Formula initial) implements Named {
    public static Tracker named(String name) {
        return new Tracker(name, About.NONE, Formula.NONE);
    }

    public Tracker withName(String name) {
        return new Tracker(name, about, initial);
    }

    public Tracker withAbout(About about) {
        return new Tracker(name, about, initial);
    }
}
