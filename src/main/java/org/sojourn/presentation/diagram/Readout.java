package org.sojourn.presentation.diagram;

import java.util.function.DoubleFunction;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;

/**
 * A number for the diagram; NaN where its formula fails.
 *
 * @param varies whether other people have another number in the same cycle
 */
public record Readout(double value, boolean varies) {
    public static final Readout NONE = new Readout(Double.NaN, false);

    /** Says whose number one with a star is. */
    public static String footnote(Project project) {
        return "* Differs between people: shown on entering the state"
                + (project.trackers().isEmpty() ? "" : ", with trackers at their initial values")
                + (project.population() == null ? "" : ", for the population's first row") + ".";
    }

    public boolean isKnown() {
        return Double.isFinite(value);
    }

    public Readout plus(Readout other) {
        return new Readout(value + other.value, varies || other.varies);
    }

    /** With a star if it {@link #varies}. */
    public String text(DoubleFunction<String> format) {
        return !isKnown() ? Display.NONE : format.apply(value) + (varies ? "*" : "");
    }
}
