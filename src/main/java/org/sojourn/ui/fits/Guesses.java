package org.sojourn.ui.fits;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;

/** First guesses at a fit's table and columns, from their names and first rows. The page shows each one for correction. */
final class Guesses {
    private static final int ROWS_READ = 200;
    private static final Pattern TIME =
            Pattern.compile("(?i).*(time|day|week|month|year|dur|follow|surv).*|aval|t|os|pfs");
    private static final Pattern EVENT = Pattern.compile("(?i).*(event|status|dea[dt]|died|cens|cnsr|progress).*");
    private static final Pattern FILLER = Pattern.compile("(?i)(^|[_. ])(time|days?|weeks?|months?|years?)(?=$|[_. ])");

    private Guesses() {}

    /** On the last table that looks like patients' follow-up, if any does. */
    static Optional<DataTable> table(Project project) {
        return project.tables().stream()
                .filter(table ->
                        !event(table, "").isEmpty() && TIME.matcher(time(table)).matches())
                .reduce((earlier, later) -> later);
    }

    static Fit fit(FitForm.Kind kind, Optional<DataTable> table) {
        Fit blank = Fit.of("", table.map(DataTable::name).orElse(""), new FitMethod.Linear(""));
        String time = table.filter(any -> kind.isCurve()).map(Guesses::time).orElse("");
        Fit fit = new FitForm(kind, "", "", "", TimeUnit.YEARS).applyTo(blank);
        return time.isEmpty() ? fit : withTime(fit, table.orElseThrow(), time);
    }

    /** As {@link #fit}, but on a time column with its own event that none of the fits has, if there is one. */
    static Fit next(FitForm.Kind kind, Optional<DataTable> table, List<Fit> fits) {
        Fit first = fit(kind, table);
        List<String> fitted = fits.stream()
                .filter(fit ->
                        fit.table().equals(first.table()) && FitForm.of(fit).kind() == kind)
                .map(fit -> FitForm.of(fit).first())
                .toList();
        if (!kind.isCurve()
                || table.isEmpty()
                || !fitted.contains(FitForm.of(first).first())) {
            return first;
        }
        return table.get().columns().stream()
                .filter(column -> column.isNumeric() && firstValues(column).size() > 4)
                .map(Column::name)
                .filter(name -> TIME.matcher(name).matches() && !fitted.contains(name))
                .map(name -> withTime(first, table.get(), name))
                .filter(fit ->
                        !FitForm.of(fit).second().equals(FitForm.of(first).second()))
                .findFirst()
                .orElse(first);
    }

    /** Another time column brings the unit that its name gives, and the event column that shares its name. */
    static Fit withTime(Fit fit, DataTable table, String time) {
        FitForm form = FitForm.of(fit).withFirst(time);
        String event = event(table, stem(time));
        boolean belongs =
                !stem(time).isEmpty() && event.toLowerCase(Locale.ROOT).contains(stem(time));
        return (form.second().isEmpty() || belongs ? form.withSecond(event) : form)
                .withUnit(unitIn(time).orElse(form.unit()))
                .applyTo(fit);
    }

    static Optional<TimeUnit> unitIn(String column) {
        return Stream.of(TimeUnit.values())
                .filter(unit -> column.toLowerCase(Locale.ROOT)
                        .contains(unit.key().substring(0, unit.key().length() - 1)))
                .findFirst();
    }

    /** What a fit's and its parameter's names start with: {@code os} for the column {@code os_months}. */
    static String nameStem(Fit fit) {
        String stem = stem(FitForm.of(fit).first());
        return stem.isEmpty() ? fit.table() : stem;
    }

    private static String stem(String column) {
        return FILLER.matcher(column)
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "_")
                .replaceAll("^[_\\d]+|_$", "");
    }

    private static String time(DataTable table) {
        return table.columns().stream()
                .filter(column -> column.isNumeric() && firstValues(column).size() > 2)
                .map(Column::name)
                .min(Comparator.comparing(name -> !TIME.matcher(name).matches()
                        || name.toLowerCase(Locale.ROOT).matches("(.*_)?age.*")))
                .orElse("");
    }

    private static String event(DataTable table, String stem) {
        return table.columns().stream()
                .filter(column -> firstValues(column).size() <= 4)
                .filter(column -> EVENT.matcher(column.name()).matches()
                        || Set.of("0", "1").equals(firstValues(column)))
                .map(Column::name)
                .min(Comparator.<String, Boolean>comparing(
                                name -> !name.toLowerCase(Locale.ROOT).contains(stem))
                        .thenComparing(name -> !EVENT.matcher(name).matches()))
                .orElse("");
    }

    private static Set<String> firstValues(Column column) {
        return IntStream.range(0, Math.min(ROWS_READ, column.size()))
                .filter(row -> !column.isEmpty(row))
                .mapToObj(column::written)
                .collect(Collectors.toSet());
    }
}
