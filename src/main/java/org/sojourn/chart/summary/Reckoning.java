package org.sojourn.chart.summary;

import java.util.Arrays;
import java.util.function.Predicate;
import org.sojourn.chart.Display;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.plan.Item;
import org.sojourn.core.engine.run.Breakdown.Basis;

/** How amounts are stated: discounted or not, and for one person or for everyone in the model. */
public record Reckoning(Basis basis, boolean perPerson) {
    public static final Reckoning USUAL = new Reckoning(Basis.DISCOUNTED, true);

    /** At time 0 and in each cycle. */
    public double[] series(BaseCase base, int strategy, Predicate<Item> chosen) {
        return Arrays.stream(base.breakdown(strategy).series(chosen, basis))
                .map(amount -> perPerson ? amount / base.people() : amount)
                .toArray();
    }

    public double total(BaseCase base, int strategy, Predicate<Item> chosen) {
        return base.breakdown(strategy).total(chosen, basis) / (perPerson ? base.people() : 1);
    }

    /** Such as {@code Discounted, for one person}. */
    public String words(BaseCase base) {
        return (basis == Basis.DISCOUNTED && base.project().type().hasStates() ? "Discounted" : "Undiscounted")
                + (perPerson || isOnePerson(base)
                        ? ", for one person"
                        : ", for all " + Display.number(base.people()) + " people");
    }

    public static boolean isOnePerson(BaseCase base) {
        return Math.abs(base.people() - 1) < 1e-9;
    }
}
