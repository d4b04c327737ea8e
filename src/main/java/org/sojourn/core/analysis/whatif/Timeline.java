package org.sojourn.core.analysis.whatif;

import org.sojourn.core.engine.Details;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;

/**
 * Reads a run's series, which go by cycle, at any time in years. Within a cycle things change evenly.
 *
 * @param end in years; in continuous time the last cycle may be a short one
 */
public record Timeline(int cycles, double cycleLength, double end) {
    private static final double ROUNDING = 1e-9;

    static Timeline of(Project project, Details details) {
        double whole = details.cycles() * details.cycleLength();
        // The horizon is the first population row's, which may be shorter than the run.
        boolean endsEarly =
                project.type() == ModelType.INDIVIDUAL && details.horizon() > whole - details.cycleLength() + ROUNDING;
        return new Timeline(details.cycles(), details.cycleLength(), endsEarly ? details.horizon() : whole);
    }

    /** Rows whose cycles differ in length have no one timeline. */
    static void checkShared(Project project, SetupReader reader) {
        if (project.type().hasStates() && reader.differsByRow(project.settings().cycleLength())) {
            reader.error(
                    Place.of(Setting.CYCLE_LENGTH),
                    "The cycle length differs between the population's rows, so their cycles cannot be laid on one calendar. Give all the same.");
        }
    }

    public boolean covers(double years) {
        return years <= end + ROUNDING;
    }

    /** When a cycle ends. */
    public double years(int cycle) {
        return Math.min(end, cycle * cycleLength);
    }

    /** A level, such as the people in a state, on the straight line between the ends of cycles. */
    double levelAt(double[] trace, double years) {
        double position = position(years);
        int done = (int) position;
        return done == cycles ? trace[done] : trace[done] + (position - done) * (trace[done + 1] - trace[done]);
    }

    /** What a running total gains in a year, counted from 0. */
    double addedIn(double[] total, int year) {
        return levelAt(total, year + 1.0) - (year == 0 ? 0 : levelAt(total, year));
    }

    /** The level at the end of a year, counted from 0; nothing past the horizon. */
    double atEndOf(double[] trace, int year) {
        return covers(year + 1.0) ? levelAt(trace, year + 1.0) : 0;
    }

    /** In cycles, and no further than the end. */
    private double position(double years) {
        if (years >= end - ROUNDING) {
            return cycles;
        }
        double position = years / cycleLength;
        if (Math.abs(position - Math.rint(position)) < ROUNDING) {
            return Math.rint(position);
        }
        int done = (int) position;
        return done + (years - years(done)) / (years(done + 1) - years(done));
    }
}
