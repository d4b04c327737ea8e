package org.sojourn.core.model.setup;

import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.problem.Place;

/**
 * Something observed that a calibrated model should reproduce.
 *
 * @param name the state or the outcome
 * @param strategy under which it was observed; blank for the first
 * @param time in years
 * @param se the observation's standard error, which sets its weight
 */
public record Target(Kind kind, String name, String strategy, Formula time, Formula value, Formula se) {
    /** What is measured. */
    public enum Kind implements Keyed {
        /** The share of all people who are in a state. */
        STATE,
        /** An outcome's undiscounted total a person, up to the time. */
        OUTCOME;

        public Place.Part part() {
            return this == STATE ? Place.Part.STATE : Place.Part.OUTCOME;
        }
    }

    public Target measuring(Kind kind, String name) {
        return new Target(kind, name, strategy, time, value, se);
    }

    public Target withStrategy(String strategy) {
        return new Target(kind, name, strategy, time, value, se);
    }

    Target rewritten(Place place, Rewriter rewriter) {
        String under = rewriter.name(place.within("strategy"), Place.Part.STRATEGY, strategy);
        // A blank would mean the first strategy, under which nothing says that this was observed.
        boolean orphaned = under.isEmpty() && !strategy.isEmpty();
        return new Target(
                kind,
                orphaned ? "" : rewriter.name(place.within(kind.key()), kind.part(), name),
                under,
                rewriter.formula(place.within("time"), time),
                rewriter.formula(place.within("value"), value),
                rewriter.formula(place.within("se"), se));
    }
}
