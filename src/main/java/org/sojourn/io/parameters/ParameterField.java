package org.sojourn.io.parameters;

import java.util.Locale;
import java.util.OptionalDouble;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;

/** The columns of a parameter table that follow the name, from the left. */
public enum ParameterField {
    LABEL,
    VALUE,
    UNIT,
    LOW,
    HIGH,
    DISTRIBUTION,
    GROUP,
    SOURCE,
    NOTES;

    public static final String SHEET = "Parameters";
    public static final String NAME = "Name";

    public String header() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    public boolean isFormula() {
        return this == VALUE || this == LOW || this == HIGH || this == DISTRIBUTION;
    }

    public String of(Parameter parameter) {
        return switch (this) {
            case LABEL -> parameter.about().label();
            case VALUE -> parameter.value().text();
            case UNIT -> parameter.unit();
            case LOW -> parameter.low().text();
            case HIGH -> parameter.high().text();
            case DISTRIBUTION -> parameter.distribution().text();
            case GROUP -> parameter.group();
            case SOURCE -> parameter.about().source();
            case NOTES -> parameter.about().notes();
        };
    }

    Parameter with(Parameter parameter, String text) {
        return switch (this) {
            case LABEL -> parameter.withAbout(parameter.about().withLabel(text));
            case VALUE -> parameter.withValue(Formula.of(text));
            case UNIT -> parameter.withUnit(text);
            case LOW -> parameter.withLow(Formula.of(text));
            case HIGH -> parameter.withHigh(Formula.of(text));
            case DISTRIBUTION -> parameter.withDistribution(Formula.of(text));
            case GROUP -> parameter.withGroup(text);
            case SOURCE -> parameter.withAbout(parameter.about().withSource(text));
            case NOTES -> parameter.withAbout(parameter.about().withNotes(text));
        };
    }

    /** The number that a formula is, if it is nothing more: a percentage is more, as its sign would be lost. */
    public static OptionalDouble plainNumber(String formula) {
        return formula.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
                ? OptionalDouble.of(Double.parseDouble(formula))
                : OptionalDouble.empty();
    }
}
