package org.sojourn.core.analysis.whatif;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.engine.Details;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.CalibrationSetup;
import org.sojourn.core.model.setup.Target;

/**
 * A calibration target in numbers.
 *
 * @param measure what it is an observation of
 * @param se NaN where the targets have no standard errors, and so weigh the same
 */
public record Observation(Measure measure, double years, double value, double se) {
    /** A state's share or an outcome's total under one strategy. All go by their positions in the project. */
    public record Measure(Target.Kind kind, int index, int strategy) {
        /** At time 0 and at the end of each cycle. */
        double[] course(Project project, Details details) {
            Breakdown breakdown = details.breakdowns().get(strategy);
            double[] course = kind == Target.Kind.STATE ? breakdown.members(index) : breakdown.runningTotal(index);
            boolean isOpen = project.type().hasStates() && project.hasInflow();
            for (int k = 0; k < course.length; k++) {
                int cycle = k;
                // Those who join later are not yet there to be a share of.
                double people = isOpen
                        ? IntStream.range(0, project.states().size())
                                .mapToDouble(state -> breakdown.members(state, cycle))
                                .sum()
                        : details.overall().people(0);
                course[k] = people > 0 ? course[k] / people : 0;
            }
            return course;
        }
    }

    /** In standard errors, where there are any. */
    public double miss(double modelled) {
        return (modelled - value) / (Double.isNaN(se) ? 1 : se);
    }

    /** One for each target, unless the reader is left with an error. */
    static List<Observation> all(Project project, Timeline timeline, SetupReader reader) {
        List<Target> targets = project.setups().calibration().targets();
        if (targets.isEmpty()) {
            reader.error(
                    CalibrationSetup.TARGETS,
                    "There is nothing to fit to. Add a target: a state's share or an outcome at some time.");
        }
        boolean weighted = targets.stream().anyMatch(target -> target.se().isPresent());
        return Edits.each(
                targets,
                (i, target) -> read(project, target, CalibrationSetup.TARGETS.entry(i), weighted, timeline, reader));
    }

    private static Observation read(
            Project project, Target target, Place place, boolean weighted, Timeline timeline, SetupReader reader) {
        boolean isShare = target.kind() == Target.Kind.STATE;
        boolean timed = project.type().hasStates();
        List<? extends Named> choices = !isShare ? project.outcomes() : timed ? project.states() : List.<Named>of();
        String kind = target.kind().key();
        int index = reader.find(choices, kind, target.name(), place.within(kind));
        int strategy = target.strategy().isEmpty()
                ? 0
                : reader.find(project.strategies(), "strategy", target.strategy(), place.within("strategy"));
        double years = timed
                ? reader.number(target.time(), place.within("time"), "Give the time of this target, in years.")
                : 0;
        double value = reader.number(target.value(), place.within("value"), "Give the value that was observed.");
        double se = weighted
                ? reader.number(
                        target.se(),
                        place.within("se"),
                        "Other targets have a standard error, so this one needs one too. Or leave all blank, to weigh them the same.")
                : Double.NaN;
        if (years < 0) {
            reader.error(
                    place.within("time"), "This time is " + Numbers.brief(years) + " years, but must be 0 or more.");
        } else if (years > 0 && !timeline.covers(years)) {
            reader.error(
                    place.within("time"),
                    "This target is at " + Numbers.brief(years) + " years, past the horizon of "
                            + Numbers.brief(timeline.end()) + ". Move it, or lengthen the horizon.");
        }
        if (isShare && (value < 0 || value > 1)) {
            reader.error(
                    place.within("value"),
                    "This is " + Numbers.brief(value)
                            + ", but a state's share must be from 0 to 1. Write a percentage with its sign, as 25%.");
        }
        if (se <= 0) {
            reader.error(place.within("se"), "This standard error is " + Numbers.brief(se) + ", but must be above 0.");
        }
        return new Observation(new Measure(target.kind(), index, strategy), years, value, se);
    }
}
