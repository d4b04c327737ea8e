package org.sojourn.core.analysis.whatif;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;

/** Defaults and checks for the set-up of the one-way, two-way and threshold analyses. */
public final class Sensitivity {
    public static final int MOST_POINTS = 200;

    private Sensitivity() {}

    /** The project's set-up, with the parameters that have ranges in place of any that were not chosen. */
    public static SensitivitySetup filledIn(Project project) {
        SensitivitySetup setup = project.setups().sensitivity();
        SetupReader reader = new SetupReader(project);
        List<RangeSetup> ranged = TableInputs.allParameters(project).stream()
                .filter(parameter -> parameter.hasRange()
                        && reader.obstacleToVarying(parameter).isEmpty())
                .map(parameter -> RangeSetup.of(parameter.name()))
                .toList();
        RangeSetup across = orFirst(setup.across(), ranged, setup.up());
        return new SensitivitySetup(
                orFirst(setup.oneWay(), ranged, RangeSetup.NONE),
                across,
                orFirst(setup.up(), ranged, across),
                setup.thresholds().isEmpty() ? ranged : setup.thresholds(),
                setup.points() == 0 ? usualPoints(project) : setup.points());
    }

    /** Each point of a simulation takes as long as its base case. */
    public static int usualPoints(Project project) {
        return project.type().isSimulated() ? 11 : 50;
    }

    static void checkPoints(SensitivitySetup setup, Problems problems) {
        if (setup.points() < 2 || setup.points() > MOST_POINTS) {
            problems.error(
                    SensitivitySetup.PLACE.at("points"),
                    "There must be from 2 to " + MOST_POINTS + " points, not " + setup.points() + ".");
        }
    }

    /** The names of the parameters that cannot be varied, as they are not one number. */
    public static Set<String> unvariable(Project project) {
        SetupReader reader = new SetupReader(project);
        return TableInputs.allParameters(project).stream()
                .filter(parameter -> reader.obstacleToVarying(parameter).isPresent())
                .map(Parameter::name)
                .collect(Collectors.toUnmodifiableSet());
    }

    /** Values that the model cannot run with leave a gap and a warning, unless there is nothing else. */
    static void reportFailures(List<Checked<Point>> results, Place place, Problems problems) {
        List<Checked<Point>> failed = results.stream().filter(Checked::failed).toList();
        if (failed.isEmpty()) {
            return;
        }
        String why = " " + failed.get(0).firstError().quoted();
        if (failed.size() == results.size()) {
            problems.error(place, "The model cannot run anywhere in this range. Choose other ends." + why);
        } else {
            problems.warning(
                    place,
                    "The model cannot run at " + Numbers.count(failed.size()) + " of the "
                            + Numbers.count(results.size()) + " points, which are left out. Narrow the range." + why);
        }
    }

    private static RangeSetup orFirst(RangeSetup chosen, List<RangeSetup> candidates, RangeSetup taken) {
        return !chosen.parameter().isEmpty()
                ? chosen
                : candidates.stream()
                        .filter(other -> !other.parameter().equals(taken.parameter()))
                        .findFirst()
                        .map(first -> first.withFrom(chosen.from()).withTo(chosen.to()))
                        .orElse(chosen);
    }
}
