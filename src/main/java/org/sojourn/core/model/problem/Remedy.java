package org.sojourn.core.model.problem;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Transition;

/** What would mend a problem. It is a value, so that no code has to read the message. */
public sealed interface Remedy extends Serializable
        permits Trap, Remedy.Rewrite, Remedy.NewParameter, Remedy.Rates, Remedy.Change {
    <R> R accept(Visitor<R> visitor);

    /** One method for each kind of remedy. */
    interface Visitor<R> {
        R trap(Trap trap);

        R rewrite(Rewrite rewrite);

        R newParameter(NewParameter parameter);

        R rates(Rates rates);

        R change(Change change);
    }

    /**
     * Replaces a part of the formula at the problem's place.
     *
     * @param title what the button says
     * @param start where {@code before} starts in the formula's text
     */
    record Rewrite(String title, int start, String before, String after) implements Remedy {
        /** Empty if the formula has changed since, and no longer has that part there. */
        public Optional<String> appliedTo(String formula) {
            return formula.startsWith(before, start)
                    ? Optional.of(formula.substring(0, start) + after + formula.substring(start + before.length()))
                    : Optional.empty();
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.rewrite(this);
        }
    }

    /** Adds a parameter for a name that nothing defines. */
    record NewParameter(String name) implements Remedy {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.newParameter(this);
        }
    }

    /**
     * Gives every transition a rate in place of its probability. Those that stay need none, and go.
     *
     * @param probabilities what the transitions have now, in order
     */
    record Rates(List<String> probabilities, List<String> rates) implements Remedy {
        /** Empty if the transitions have changed since. */
        public Optional<List<Transition>> appliedTo(List<Transition> moves) {
            if (!moves.stream().map(move -> move.formula().text()).toList().equals(probabilities)) {
                return Optional.empty();
            }
            List<Transition> changed = Edits.each(
                    moves, (i, move) -> move.withKind(Transition.Kind.RATE).withFormula(Formula.of(rates.get(i))));
            return Optional.of(changed.stream().filter(move -> !move.isStay()).toList());
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.rates(this);
        }
    }

    /** Gives a setting another value. */
    record Change(String title, Setting setting, String value) implements Remedy {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.change(this);
        }
    }
}
