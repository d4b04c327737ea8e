package org.sojourn.core.fitting.digitised;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sojourn.core.fitting.digitised.PublishedCurve.AtRisk;
import org.sojourn.core.fitting.digitised.PublishedCurve.Point;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problems;

/**
 * The method of Guyot, Ades, Ouwens and Welton (BMC Medical Research Methodology 2012, 12:9). Between two published
 * numbers at risk, censoring is spread evenly, and there is as much of it as leads from the one number to the next while
 * the events follow the curve.
 */
public final class Guyot {
    /** One rebuilt patient. */
    public record Patient(double time, boolean event) {}

    /** What an interval comes to: those who left in it, and how things stand at its end. */
    private record Stretch(List<Patient> left, int atRisk, double survival) {
        long events() {
            return left.stream().filter(Patient::event).count();
        }
    }

    private final PublishedCurve published;
    private final Problems problems;
    private final List<Patient> patients = new ArrayList<>();
    private Stretch sofar;

    private Guyot(PublishedCurve published, Problems problems) {
        this.published = published;
        this.problems = problems;
        sofar = new Stretch(List.of(), (int) published.atRisk().get(0).patients(), 1);
    }

    /** The patients in order of time, with a warning wherever they cannot match what was published. */
    public static Checked<List<Patient>> rebuild(PublishedCurve published) {
        Problems problems = new Problems();
        published.check(problems);
        return problems.hasErrors() ? problems.failure() : problems.around(new Guyot(published, problems).patients());
    }

    private List<Patient> patients() {
        List<AtRisk> atRisk = published.atRisk();
        double lastPoint = published.points().get(published.points().size() - 1).time();
        for (int i = 1; i < atRisk.size(); i++) {
            double from = atRisk.get(i - 1).time();
            AtRisk next = atRisk.get(i);
            // Where nobody is left, follow-up ended with the curve.
            double until = next.patients() == 0 ? Math.max(from, Math.min(lastPoint, next.time())) : next.time();
            keep(closest(censored -> walk(from, next.time(), until, censored), Stretch::atRisk, next.patients()));
            if (sofar.atRisk() != next.patients()) {
                problems.warning(
                        PublishedCurve.atRiskPlace(),
                        "At time " + Numbers.brief(next.time()) + " the curve leaves " + sofar.atRisk()
                                + " at risk, not the published " + Numbers.brief(next.patients()) + ".");
            }
        }
        double from = atRisk.get(atRisk.size() - 1).time();
        double end = Math.max(from, lastPoint);
        keep(lastInterval(from, end));
        patients.addAll(Collections.nCopies(sofar.atRisk(), new Patient(end, false)));
        long events = patients.stream().filter(Patient::event).count();
        published.totalEvents().ifPresent(total -> {
            if (total != events) {
                problems.warning(
                        PublishedCurve.atRiskPlace(),
                        "The curve and the numbers at risk give " + events + " events, not the published " + total
                                + ".");
            }
        });
        return List.copyOf(patients);
    }

    /** No number at risk closes it, so censoring is set by the total of events, or else goes on at its earlier pace. */
    private Stretch lastInterval(double from, double end) {
        IntFunction<Stretch> walk = censored -> walk(from, Double.POSITIVE_INFINITY, end, censored);
        long events = patients.stream().filter(Patient::event).count();
        if (published.totalEvents().isPresent()) {
            return closest(
                    walk, Stretch::events, (double) published.totalEvents().getAsInt() - events);
        }
        double atEarlierPace = from == 0 ? 0 : (patients.size() - events) * (end - from) / from;
        // Those whom the curve's last drops need are not censored before them.
        long needed = walk.apply(0).events();
        return walk.apply((int) Math.min(Math.round(atEarlierPace), sofar.atRisk() - needed));
    }

    /** The amount of censoring at which a measure that falls with it comes closest to a target. */
    private Stretch closest(IntFunction<Stretch> walk, ToDoubleFunction<Stretch> measure, double target) {
        int low = 0;
        int high = sofar.atRisk();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (measure.applyAsDouble(walk.apply(middle)) > target) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        // Events are whole, so the measure falls unevenly and a neighbour may be closer.
        return IntStream.rangeClosed(Math.max(0, low - 3), low + 3)
                .mapToObj(walk)
                .min(Comparator.comparingDouble(stretch -> Math.abs(measure.applyAsDouble(stretch) - target)))
                .orElseThrow();
    }

    /** Through the points from {@code from} up to but not including {@code to}, censoring evenly up to {@code until}. */
    private Stretch walk(double from, double to, double until, int censored) {
        List<Patient> left = new ArrayList<>();
        int atRisk = sofar.atRisk();
        double survival = sofar.survival();
        double whole = published.whole();
        double gap = (until - from) / (censored + 1);
        int next = 1;
        for (Point point : published.points()) {
            if (point.time() >= from && point.time() < to) {
                for (; next <= censored && atRisk > 0 && from + next * gap < point.time(); next++, atRisk--) {
                    left.add(new Patient(from + next * gap, false));
                }
                // Against the rebuilt curve, not the point before, so that rounding does not build up.
                long events = atRisk == 0 || point.time() == 0
                        ? 0
                        : Math.round(atRisk * (1 - point.survival() / whole / survival));
                if (events > 0) {
                    left.addAll(Collections.nCopies((int) events, new Patient(point.time(), true)));
                    survival *= 1 - (double) events / atRisk;
                    atRisk -= (int) events;
                }
            }
        }
        for (; next <= censored && atRisk > 0; next++, atRisk--) {
            left.add(new Patient(from + next * gap, false));
        }
        return new Stretch(left, atRisk, survival);
    }

    private void keep(Stretch stretch) {
        patients.addAll(stretch.left());
        sofar = stretch;
    }
}
