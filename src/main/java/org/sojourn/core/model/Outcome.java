package org.sojourn.core.model;

/**
 * Something that is added up over time: a cost, an effect or a count.
 *
 * @param discount its own yearly rate, which wins over that of its role
 */
public record Outcome(String name, About about, Role role, Formula discount) implements Named {
    /** The total that an outcome belongs to. */
    public enum Role implements Keyed {
        COST,
        EFFECT,
        OTHER
    }

    public static Outcome of(String name, Role role) {
        return new Outcome(name, About.NONE, role, Formula.NONE);
    }

    public Outcome withName(String name) {
        return new Outcome(name, about, role, discount);
    }

    public Outcome withAbout(About about) {
        return new Outcome(name, about, role, discount);
    }

    public Outcome withRole(Role role) {
        return new Outcome(name, about, role, discount);
    }

    public Outcome withDiscount(Formula discount) {
        return new Outcome(name, about, role, discount);
    }
}
