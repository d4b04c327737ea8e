package org.sojourn.core.model.setup;

import java.util.List;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.problem.Place;

/** What a decision maker may change, in the order of the sliders. */
public record PresentSetup(List<Input> inputs) {
    public static final PresentSetup NONE = new PresentSetup(List.of());
    public static final Place PLACE = Place.of(Place.Part.PRESENT);
    public static final Place INPUTS = PLACE.at("inputs");

    /** What a slider moves. */
    public enum Kind implements Keyed {
        PARAMETER,
        WTP,
        DRAWS
    }

    /**
     * One slider.
     *
     * @param parameter blank unless the kind is {@link Kind#PARAMETER}
     * @param label blank for the usual one
     * @param step blank for about a hundredth of the range
     */
    public record Input(Kind kind, String parameter, String label, Formula min, Formula max, Formula step) {
        public static Input of(Kind kind, String parameter, double min, double max) {
            return new Input(kind, parameter, "", Formula.of(min), Formula.of(max), Formula.NONE);
        }

        /** Tells it from the other sliders. */
        public String key() {
            return kind == Kind.PARAMETER ? parameter : "[" + kind.key() + "]";
        }

        public Input withLabel(String label) {
            return new Input(kind, parameter, label, min, max, step);
        }

        public Input withMin(Formula min) {
            return new Input(kind, parameter, label, min, max, step);
        }

        public Input withMax(Formula max) {
            return new Input(kind, parameter, label, min, max, step);
        }

        public Input withStep(Formula step) {
            return new Input(kind, parameter, label, min, max, step);
        }

        private Input rewritten(Place place, Rewriter rewriter) {
            return new Input(
                    kind,
                    rewriter.name(place.within("parameter"), Place.Part.PARAMETER, parameter),
                    label,
                    rewriter.formula(place.within("min"), min),
                    rewriter.formula(place.within("max"), max),
                    rewriter.formula(place.within("step"), step));
        }
    }

    public PresentSetup {
        inputs = List.copyOf(inputs);
    }

    PresentSetup rewritten(Rewriter rewriter) {
        return new PresentSetup(
                Rewriter.each(INPUTS, inputs, (place, input) -> input.rewritten(place, rewriter), Input::key));
    }
}
