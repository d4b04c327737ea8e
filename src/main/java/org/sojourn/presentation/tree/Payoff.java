package org.sojourn.presentation.tree;

import org.sojourn.presentation.Display;

/** An expected cost and effect for one person; NaN where unknown. */
public record Payoff(double cost, double effect) {
    public static final Payoff ZERO = new Payoff(0, 0);
    public static final Payoff UNKNOWN = new Payoff(Double.NaN, Double.NaN);

    public Payoff plus(Payoff other) {
        return new Payoff(cost + other.cost, effect + other.effect);
    }

    public Payoff times(double share) {
        return new Payoff(cost * share, effect * share);
    }

    public boolean isKnown() {
        return Double.isFinite(cost) && Double.isFinite(effect);
    }

    public String text(Display display) {
        return isKnown() ? display.both(cost, " · ", effect) : Display.NONE;
    }
}
