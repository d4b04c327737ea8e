package org.sojourn.core.analysis.whatif;

import org.sojourn.core.analysis.Titles;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;

/**
 * A {@link org.sojourn.core.model.setup.RangeSetup} worked out into numbers, with {@code from} below {@code to}.
 *
 * @param base the parameter's own value, which may lie outside
 */
public record Range(Parameter parameter, double from, double to, double base) {
    public String name() {
        return parameter.name();
    }

    /** For a sentence: the label in quotes, or the name where there is none. */
    public String inWords() {
        return Titles.quoted(parameter.title(), name());
    }

    /** The value so far along, from 0 to 1. */
    public double at(double share) {
        return share >= 1 ? to : from + share * (to - from);
    }

    /** One of so many evenly spaced values, both ends among them. */
    public double at(int index, int count) {
        return at((double) index / (count - 1));
    }

    public double shareAt(double value) {
        return (value - from) / (to - from);
    }

    public boolean holdsBase() {
        return base >= from && base <= to;
    }

    String describe(double value) {
        return name() + " = " + Numbers.brief(value);
    }
}
