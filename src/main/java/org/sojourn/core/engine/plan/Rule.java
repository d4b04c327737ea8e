package org.sojourn.core.engine.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Watch;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.resolve.Scope;

/**
 * A condition that a node's value must meet, with the place in the project to report if it does not.
 *
 * @param scope in which the formulas were read: the strategy's, or that of a subtree
 * @param state whose {@code state_time} the node sees; -1 for none
 * @param formulas what the user wrote, to list the parameters behind it
 * @param parts for a total, what it is made of
 */
public record Rule(
        Kind kind,
        Node node,
        Scope scope,
        int strategy,
        int state,
        Place place,
        List<Formula> formulas,
        List<Part> parts) {
    public static final double TOLERANCE = 1e-9;

    /** A probability no higher than this is what rounding leaves of 0, and takes nobody. */
    public static final double NOBODY = 1e-14;

    Rule withNode(Node other) {
        return new Rule(kind, other, scope, strategy, state, place, formulas, parts);
    }

    /** A named term of a total. */
    public record Part(String name, Node node) {}

    /** The kinds of rule. Nearly all ask for a finite number, and most for more. */
    public enum Kind {
        /** A state's value, which is also read for those at the end of a cycle. */
        STATE_VALUE,
        /** A one-off value. */
        VALUE,
        FINITE,
        /** A finite number, or NEVER. */
        OR_NEVER,
        PROBABILITY,
        /** What some probabilities leave of 1. */
        REST,
        /** What some probabilities leave of 1, where nothing takes it up. */
        NOTHING_LEFT,
        NOT_NEGATIVE,
        DISCOUNT_RATE;

        public boolean holds(double value) {
            return switch (this) {
                case STATE_VALUE, VALUE, FINITE -> Double.isFinite(value);
                case OR_NEVER -> value > Double.NEGATIVE_INFINITY;
                case PROBABILITY -> value >= -TOLERANCE && value <= 1 + TOLERANCE;
                case REST, NOT_NEGATIVE -> value >= -TOLERANCE && value < Double.POSITIVE_INFINITY;
                case NOTHING_LEFT -> Math.abs(value) <= TOLERANCE;
                case DISCOUNT_RATE -> value > -1 && value < Double.POSITIVE_INFINITY;
            };
        }

        /** The screen that catches a breach in a block. A value that fails shows in the totals; a probability above 1 in its row's rest. */
        public Optional<Watch> watch() {
            return switch (this) {
                case STATE_VALUE, VALUE, OR_NEVER, DISCOUNT_RATE -> Optional.empty();
                case FINITE -> Optional.of(Watch.FINITE);
                case PROBABILITY, REST, NOT_NEGATIVE -> Optional.of(Watch.NOT_NEGATIVE);
                case NOTHING_LEFT -> Optional.of(Watch.ZERO);
            };
        }
    }

    /** What is wrong at the probe's point; blank if the cause has been reported elsewhere. */
    public String breach(Probe probe) {
        if (parts.stream().anyMatch(part -> !Kind.PROBABILITY.holds(probe.number(part.node())))) {
            return "";
        }
        double value = probe.number(node);
        if (!Double.isFinite(value)) {
            return parts.isEmpty() && !kind.holds(value) ? probe.failure(node) : "";
        }
        String terms = parts.stream()
                .map(part -> part.name() + " " + Numbers.brief(probe.number(part.node())))
                .collect(Collectors.joining(", "));
        return switch (kind) {
            case STATE_VALUE, VALUE, FINITE, OR_NEVER -> "";
            case PROBABILITY -> "The probability is " + Numbers.brief(value) + ", but must lie between 0 and 1.";
            case REST ->
                "The probabilities add up to " + Numbers.brief(1 - value) + " (" + terms
                        + "), but cannot be more than 1.";
            case NOTHING_LEFT ->
                "The probabilities add up to " + Numbers.brief(1 - value) + " (" + terms
                        + "), but must add up to 1. Make one of them C, the complement.";
            case NOT_NEGATIVE -> "This is " + Numbers.brief(value) + ", but cannot be negative.";
            case DISCOUNT_RATE -> "The discount rate is " + Numbers.brief(value) + ", but must be above -1.";
        };
    }
}
