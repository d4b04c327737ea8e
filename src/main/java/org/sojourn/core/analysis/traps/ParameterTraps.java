package org.sojourn.core.analysis.traps;

import java.util.Collections;
import java.util.HashSet;
import java.util.Set;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.sampling.Distribution;

/** Finds unused parameters, ranges that leave out the value, and distributions whose mean is far from it. */
final class ParameterTraps {
    private static final double ROUNDING = 1e-9;

    private ParameterTraps() {}

    static void warn(BaseValues base, Problems problems) {
        Project project = base.project();
        Set<String> used = used(project);
        Place.forEach(Part.PARAMETER, TableInputs.allParameters(project), (place, parameter) -> {
            if (!used.contains(parameter.name())
                    && TableInputs.find(project, parameter.name()).isEmpty()) {
                problems.trap(
                        Trap.UNUSED_PARAMETER,
                        place,
                        "Nothing uses " + parameter.name()
                                + ", so changing it changes no result. Put it in a formula, or delete it.");
            }
            if (parameter.hasRange() || parameter.distribution().isPresent()) {
                base.valueOf(parameter.name(), place).value().ifPresent(value -> {
                    if (parameter.hasRange()) {
                        checkRange(base, parameter, value, place, problems);
                    }
                    checkDistribution(base, parameter, value, place, problems);
                });
            }
        });
    }

    /** From tokens, so that a half-typed formula still counts. */
    private static Set<String> used(Project project) {
        Set<String> used = new HashSet<>();
        Formulas.of(project).forEach((place, formula) -> Lexer.valueNames(formula.text()).stream()
                .filter(name -> place.part() != Part.PARAMETER || !place.name().equals(name))
                .forEach(used::add));
        for (Joint joint : project.psa().joint()) {
            // One share of a whole often stands in the model only as C.
            if (joint instanceof Joint.Dirichlet shares && !Collections.disjoint(used, shares.parameters())) {
                used.addAll(shares.parameters());
            }
        }
        return used;
    }

    private static void checkRange(BaseValues base, Parameter parameter, double value, Place place, Problems problems) {

        double low = base.number(parameter.low(), place, parameter).value().orElse(value);
        double high = base.number(parameter.high(), place, parameter).value().orElse(value);
        double slack = ROUNDING * Math.abs(value);
        if (value < Math.min(low, high) - slack || value > Math.max(low, high) + slack) {
            problems.trap(
                    Trap.RANGE_WITHOUT_VALUE,
                    place.at(
                            Math.abs(low - value) < Math.abs(high - value) || (low == high && value < low)
                                    ? "low"
                                    : "high"),
                    "The range " + Numbers.brief(low) + " to " + Numbers.brief(high) + " leaves out the value, "
                            + Numbers.brief(value)
                            + ", so both ends of its bar in the tornado lie to one side. Change the range or the value.");
        }
    }

    private static void checkDistribution(
            BaseValues base, Parameter parameter, double value, Place place, Problems problems) {
        if (parameter.distribution().isPresent()) {
            base.distribution(parameter, parameter.distribution())
                    .value()
                    .filter(drawn -> isFar(drawn, value))
                    .ifPresent(
                            drawn -> problems.trap(
                                    Trap.DISTRIBUTION_OFF_VALUE,
                                    place.at("distribution"),
                                    "The distribution's mean, " + Numbers.brief(drawn.mean())
                                            + ", is far from the value, " + Numbers.brief(value)
                                            + ", so the probabilistic results will not centre on the base case. Change one or the other."));
        }
    }

    /** A value at the median, as a ratio's is, or at the peak is no mistake. */
    private static boolean isFar(Distribution drawn, double value) {
        boolean far = isFar(drawn.mean(), drawn.sd(), value);
        double step = 0.01 * drawn.sd();
        boolean atPeak = far
                && !drawn.isDiscrete()
                && drawn.density(value) > Math.max(drawn.density(value - step), drawn.density(value + step));
        return far && !atPeak && Math.abs(drawn.quantile(0.5) - value) > 0.1 * drawn.sd();
    }

    /** Far by the value's size and by the spread. */
    static boolean isFar(double mean, double sd, double value) {
        double gap = Math.abs(mean - value);
        return (gap > 0.1 * Math.abs(value) && gap > 0.25 * sd) || (gap > 0.01 * Math.abs(value) && gap > 2 * sd);
    }
}
