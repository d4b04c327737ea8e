package org.sojourn.core.model.setup;

import java.util.List;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;

/** The values that a parameter is to run through. A blank end is that end of the parameter's own range. */
public record RangeSetup(String parameter, Formula from, Formula to) {
    public static final RangeSetup NONE = of("");

    public static RangeSetup of(String parameter) {
        return new RangeSetup(parameter, Formula.NONE, Formula.NONE);
    }

    public RangeSetup withFrom(Formula from) {
        return new RangeSetup(parameter, from, to);
    }

    public RangeSetup withTo(Formula to) {
        return new RangeSetup(parameter, from, to);
    }

    RangeSetup rewritten(Place place, Rewriter rewriter) {
        String name = rewriter.name(place.within("parameter"), Place.Part.PARAMETER, parameter);
        return name.isEmpty() && !parameter.isEmpty()
                ? NONE
                : new RangeSetup(
                        name, rewriter.formula(place.within("from"), from), rewriter.formula(place.within("to"), to));
    }

    static List<RangeSetup> rewritten(Place list, List<RangeSetup> stretches, Rewriter rewriter) {
        return Rewriter.each(
                list, stretches, (place, stretch) -> stretch.rewritten(place, rewriter), RangeSetup::parameter);
    }
}
