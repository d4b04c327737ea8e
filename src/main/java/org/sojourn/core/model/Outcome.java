package org.sojourn.core.model;

import java.util.Optional;

/**
 * Something that is added up over time: a cost, an effect or a count.
 *
 * @param discount its own yearly rate, which wins over that of its role
 * @param discountAt its own point of the cycle, which wins over the setting
 */
public record Outcome(
        String name, About about, Role role, Formula discount, Better better, Optional<Settings.DiscountAt> discountAt)
        implements Named {
    /** The total that an outcome belongs to. */
    public enum Role implements Keyed {
        COST,
        EFFECT,
        OTHER
    }

    /** Which way an effect is to go: lower for DALYs or deaths. */
    public enum Better implements Keyed {
        HIGHER,
        LOWER
    }

    public static Outcome of(String name, Role role) {
        return new Outcome(name, About.NONE, role, Formula.NONE, Better.HIGHER, Optional.empty());
    }

    public Outcome withName(String name) {
        return new Outcome(name, about, role, discount, better, discountAt);
    }

    public Outcome withAbout(About about) {
        return new Outcome(name, about, role, discount, better, discountAt);
    }

    public Outcome withRole(Role role) {
        return new Outcome(name, about, role, discount, better, discountAt);
    }

    public Outcome withDiscount(Formula discount) {
        return new Outcome(name, about, role, discount, better, discountAt);
    }

    public Outcome withBetter(Better better) {
        return new Outcome(name, about, role, discount, better, discountAt);
    }

    public Outcome withDiscountAt(Optional<Settings.DiscountAt> discountAt) {
        return new Outcome(name, about, role, discount, better, discountAt);
    }
}
