package org.sojourn.core.model.setup;

import java.util.List;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;

/** The values that a parameter is to run through. A blank end is that end of the parameter's own range. */
public record Stretch(String parameter, Formula from, Formula to) {
    public static final Stretch NONE = of("");

    public static Stretch of(String parameter) {
        return new Stretch(parameter, Formula.NONE, Formula.NONE);
    }

    public Stretch withFrom(Formula from) {
        return new Stretch(parameter, from, to);
    }

    public Stretch withTo(Formula to) {
        return new Stretch(parameter, from, to);
    }

    Stretch rewritten(Place place, Rewriter rewriter) {
        String name = rewriter.name(place.within("parameter"), Place.Part.PARAMETER, parameter);
        return name.isEmpty() && !parameter.isEmpty()
                ? NONE
                : new Stretch(
                        name, rewriter.formula(place.within("from"), from), rewriter.formula(place.within("to"), to));
    }

    static List<Stretch> rewritten(Place list, List<Stretch> stretches, Rewriter rewriter) {
        return Rewriter.each(
                list, stretches, (place, stretch) -> stretch.rewritten(place, rewriter), Stretch::parameter);
    }
}
