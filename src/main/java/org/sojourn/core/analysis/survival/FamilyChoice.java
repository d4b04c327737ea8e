package org.sojourn.core.analysis.survival;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.survival.Spline;

/** A survival fit's distribution, with the knots and scale that only a spline has. */
public record FamilyChoice(Family family, int knots, Spline.Scale scale) {
    /** Those that are always compared. */
    public static final List<FamilyChoice> STANDARD = Stream.concat(
                    Stream.of(Family.values())
                            .filter(family -> family != Family.SPLINE)
                            .map(FamilyChoice::of),
                    Stream.of(
                            new FamilyChoice(Family.SPLINE, 1, Spline.Scale.HAZARD),
                            new FamilyChoice(Family.SPLINE, 2, Spline.Scale.HAZARD),
                            new FamilyChoice(Family.SPLINE, 1, Spline.Scale.ODDS),
                            new FamilyChoice(Family.SPLINE, 1, Spline.Scale.NORMAL)))
            .toList();

    public FamilyChoice {
        knots = family == Family.SPLINE ? knots : 0;
        scale = family == Family.SPLINE ? scale : Spline.Scale.HAZARD;
    }

    public static FamilyChoice of(Family family) {
        return new FamilyChoice(family, 1, Spline.Scale.HAZARD);
    }

    /** Empty for another kind of fit, or a distribution or scale that does not exist. */
    public static Optional<FamilyChoice> of(Fit fit) {
        if (!(fit.method() instanceof FitMethod.Survival method)) {
            return Optional.empty();
        }
        String scale = method.scale().isEmpty() ? Spline.Scale.HAZARD.key() : method.scale();
        return Keyed.fromKey(Family.class, method.distribution())
                .flatMap(family -> Keyed.fromKey(Spline.Scale.class, scale)
                        .map(known -> new FamilyChoice(family, method.knots(), known)));
    }

    /** Any other kind of fit stays as it is. */
    public Fit applyTo(Fit fit) {
        return fit.method() instanceof FitMethod.Survival old
                ? fit.withMethod(new FitMethod.Survival(
                        old.time(),
                        old.event(),
                        old.entry(),
                        old.unit(),
                        family.key(),
                        knots,
                        family == Family.SPLINE ? scale.key() : ""))
                : fit;
    }

    public String label() {
        return family == Family.SPLINE
                ? "Spline, " + scale.key() + ", " + Numbers.count(knots, "knot")
                : family.label();
    }

    /** Fit to end a name with. */
    public String suffix() {
        return family == Family.SPLINE ? "spline_" + scale.key() + knots : family.key();
    }
}
