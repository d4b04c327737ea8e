package org.sojourn.ui.pages.fits;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import org.sojourn.core.fitting.Fitter;
import org.sojourn.core.fitting.ProductLimit;
import org.sojourn.core.fitting.digitised.Guyot;
import org.sojourn.core.fitting.digitised.PublishedCurve;
import org.sojourn.core.model.About;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.io.text.TypedNumber;

/** What the user has pasted from a paper, and the table of patients that it comes to. */
record Rebuilding(String points, String atRisk, String totalEvents, TimeUnit unit, Locale locale) {
    private static final Place PLACE = Place.of(Place.Part.TABLE);

    /** The patients, with what they were made from and their own Kaplan-Meier estimate. */
    record Rebuilt(PublishedCurve published, DataTable table, ProductLimit estimate) {}

    Checked<Rebuilt> rebuild() {
        Problems problems = new Problems();
        PublishedCurve published = new PublishedCurve(
                pairs(points, "the curve", problems, PublishedCurve.Point::new),
                pairs(atRisk, "the numbers at risk", problems, PublishedCurve.AtRisk::new),
                total(problems));
        return problems.hasErrors()
                ? problems.failure()
                : Guyot.rebuild(published).map(patients -> rebuilt(published, patients));
    }

    private Rebuilt rebuilt(PublishedCurve published, List<Guyot.Patient> patients) {
        double[] times = patients.stream().mapToDouble(Guyot.Patient::time).toArray();
        double[] events = patients.stream()
                .mapToDouble(patient -> patient.event() ? 1 : 0)
                .toArray();
        String source = "Rebuilt from a published Kaplan-Meier curve by Guyot's method; not real patients";
        DataTable table = DataTable.of(
                        "rebuilt", Column.ofNumbers(unit.key(), times), Column.ofNumbers("event", events))
                .withAbout(About.NONE.withSource(source));
        FitMethod.Survival columns = new FitMethod.Survival(unit.key(), "event", "", unit, "", 0, "");
        return new Rebuilt(
                published,
                table,
                Fitter.observed(columns, table, Fitter.allRows(table), PLACE).orElseThrow());
    }

    private OptionalInt total(Problems problems) {
        if (totalEvents.isBlank()) {
            return OptionalInt.empty();
        }
        double total = number(totalEvents);
        if (!(total >= 0 && total % 1 == 0)) {
            problems.error(PLACE, "The total of events must be a whole number, not " + totalEvents.strip() + ".");
        }
        return OptionalInt.of((int) total);
    }

    /** Two numbers a line, under a heading or none. Rows are counted without it. */
    private <T> List<T> pairs(String text, String what, Problems problems, BiFunction<Double, Double, T> make) {
        List<String> lines =
                text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
        boolean hasHeading = !lines.isEmpty()
                && Character.isLetter(lines.get(0).replace('"', 'x').charAt(0));
        List<T> pairs = new ArrayList<>();
        for (String line : lines.subList(hasHeading ? 1 : 0, lines.size())) {
            // A comma separates only where nothing else does, as it may be a decimal mark.
            String[] cells = line.split(line.matches(".*[;\\s].*") ? ",?\\s*[;\\s]\\s*" : ",", -1);
            if (cells.length != 2 || Double.isNaN(number(cells[0]) + number(cells[1]))) {
                problems.error(
                        PLACE, "Row " + (pairs.size() + 1) + " of " + what + ": \"" + line + "\" is not two numbers.");
                break;
            }
            pairs.add(make.apply(number(cells[0]), number(cells[1])));
        }
        return pairs;
    }

    private double number(String text) {
        return TypedNumber.read(text, locale).map(TypedNumber::value).orElse(Double.NaN);
    }
}
