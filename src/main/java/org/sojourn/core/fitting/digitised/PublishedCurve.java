package org.sojourn.core.fitting.digitised;

import java.util.List;
import java.util.OptionalInt;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;

/**
 * What a paper shows of one arm.
 *
 * @param points read off the curve, in order of time; survival as shares, or all as percentages
 * @param atRisk the numbers under the plot, from time 0
 * @param totalEvents if the paper gives it
 */
public record PublishedCurve(List<Point> points, List<AtRisk> atRisk, OptionalInt totalEvents) {
    /** One point of the curve. */
    public record Point(double time, double survival) {}

    /** One entry of the numbers at risk. */
    public record AtRisk(double time, double patients) {}

    private static final Place CURVE = new Place(Place.Part.TABLE, -1, "curve", "");
    private static final Place AT_RISK = new Place(Place.Part.TABLE, -1, "numbers at risk", "");

    public PublishedCurve {
        points = List.copyOf(points);
        atRisk = List.copyOf(atRisk);
    }

    /** What survival is at the start: 1, or 100. */
    public double whole() {
        return points.stream().anyMatch(point -> point.survival() > 2) ? 100 : 1;
    }

    /** Names every row at fault. */
    void check(Problems problems) {
        if (points.size() < 2) {
            problems.error(CURVE, "The curve needs at least two points, each a time and a survival.");
        }
        double whole = whole();
        Point before = new Point(0, whole);
        for (int i = 0; i < points.size(); i++) {
            Point point = points.get(i);
            String row = "Row " + (i + 1) + " of the curve: ";
            if (!Double.isFinite(point.time() + point.survival())) {
                problems.error(CURVE, row + "it needs a number for both time and survival.");
                continue;
            }
            if (point.time() < before.time()) {
                problems.error(CURVE, row + "time goes back" + change(before.time(), point.time()));
            } else if (point.survival() > before.survival()) {
                problems.error(CURVE, row + "survival rises" + change(before.survival(), point.survival()));
            } else if (point.survival() < 0) {
                problems.error(CURVE, row + "survival is below 0.");
            }
            before = point;
        }
        checkAtRisk(problems);
    }

    private void checkAtRisk(Problems problems) {
        if (atRisk.isEmpty() || atRisk.get(0).time() != 0 || !(atRisk.get(0).patients() >= 1)) {
            problems.error(AT_RISK, "The numbers at risk must start with the patients at time 0.");
            return;
        }
        for (int i = 0; i < atRisk.size(); i++) {
            AtRisk entry = atRisk.get(i);
            AtRisk before = atRisk.get(Math.max(0, i - 1));
            String row = "Row " + (i + 1) + " of the numbers at risk: ";
            if (!Double.isFinite(entry.time()) || entry.patients() % 1 != 0 || entry.patients() < 0) {
                problems.error(AT_RISK, row + "it needs a time and a whole number of patients.");
            } else if (entry.patients() > Limits.TABLE_ROWS) {
                problems.error(
                        AT_RISK, row + "a table holds at most " + Numbers.count(Limits.TABLE_ROWS) + " patients.");
            } else if (i > 0 && entry.time() <= before.time()) {
                problems.error(AT_RISK, row + "time does not move on" + change(before.time(), entry.time()));
            } else if (entry.patients() > before.patients()) {
                problems.error(AT_RISK, row + "the number rises" + change(before.patients(), entry.patients()));
            }
        }
    }

    static Place atRiskPlace() {
        return AT_RISK;
    }

    private static String change(double from, double to) {
        return " from " + Numbers.brief(from) + " to " + Numbers.brief(to) + ".";
    }
}
