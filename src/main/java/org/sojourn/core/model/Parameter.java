package org.sojourn.core.model;

/**
 * A named value, with what the sensitivity analyses may do to it.
 *
 * @param stream the name that seeds its draws, where a rename has kept the old one; else blank
 */
public record Parameter(
        String name,
        About about,
        Formula value,
        Formula low,
        Formula high,
        Formula distribution,
        String unit,
        String group,
        String stream)
        implements Named {
    public static Parameter of(String name, Formula value) {
        return new Parameter(name, About.NONE, value, Formula.NONE, Formula.NONE, Formula.NONE, "", "", "");
    }

    public boolean hasRange() {
        return low.isPresent() && high.isPresent();
    }

    public String streamName() {
        return stream.isEmpty() ? name : stream;
    }

    public Parameter withName(String name) {
        return new Parameter(name, about, value, low, high, distribution, unit, group, stream);
    }

    public Parameter withAbout(About about) {
        return new Parameter(name, about, value, low, high, distribution, unit, group, stream);
    }

    public Parameter withValue(Formula value) {
        return new Parameter(name, about, value, low, high, distribution, unit, group, stream);
    }

    public Parameter withLow(Formula low) {
        return new Parameter(name, about, value, low, high, distribution, unit, group, stream);
    }

    public Parameter withHigh(Formula high) {
        return new Parameter(name, about, value, low, high, distribution, unit, group, stream);
    }

    public Parameter withDistribution(Formula distribution) {
        return new Parameter(name, about, value, low, high, distribution, unit, group, stream);
    }

    public Parameter withUnit(String unit) {
        return new Parameter(name, about, value, low, high, distribution, unit, group, stream);
    }

    public Parameter withGroup(String group) {
        return new Parameter(name, about, value, low, high, distribution, unit, group, stream);
    }

    public Parameter withStream(String stream) {
        return new Parameter(name, about, value, low, high, distribution, unit, group, stream);
    }
}
