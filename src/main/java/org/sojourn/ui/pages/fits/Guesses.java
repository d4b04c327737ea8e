package org.sojourn.ui.pages.fits;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.survival.Profile;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.project.Project;

/** First guesses at a fit's table and columns, from their names and first rows. The page shows each one for correction. */
final class Guesses {
    private static final int ROWS_READ = 200;
    private static final int FEW = 4;

    private Guesses() {}

    /** On the last table that looks like patients' follow-up, if any does. */
    static Optional<DataTable> table(Project project) {
        return project.tables().stream()
                .filter(table ->
                        events(table).stream().anyMatch(ColumnNames::isEvent) && ColumnNames.isTime(time(table)))
                .reduce((earlier, later) -> later);
    }

    static Fit fit(FitMethod.Kind kind, Optional<DataTable> table) {
        Fit blank = Fit.of("", table.map(DataTable::name).orElse(""), new FitMethod.Linear(""));
        String time = table.filter(any -> kind.isCurve()).map(Guesses::time).orElse("");
        Fit fit = new FitForm(kind, "", "", "", TimeUnit.YEARS).applyTo(blank);
        return time.isEmpty() ? fit : withTime(fit, table.orElseThrow(), time);
    }

    /** As {@link #fit}, but for a time that none of the fits has, if there is one, and with their covariates. */
    static Fit next(FitMethod.Kind kind, Optional<DataTable> table, List<Fit> fits) {
        Fit first = fit(kind, table);
        List<Fit> alike = fits.stream()
                .filter(fit -> fit.table().equals(first.table()) && fit.method().kind() == kind)
                .toList();
        List<String> fitted = alike.stream().map(fit -> FitForm.of(fit).first()).toList();
        if (!kind.isCurve()
                || table.isEmpty()
                || !fitted.contains(FitForm.of(first).first())) {
            return first;
        }
        return times(table.get())
                .filter(name -> !fitted.contains(name))
                .map(name -> withTime(first, table.get(), name))
                .filter(fit ->
                        !FitForm.of(fit).second().equals(FitForm.of(first).second()))
                .findFirst()
                .map(fit -> fit.withCovariates(alike.get(0).covariates()))
                .orElse(first);
    }

    /** Another time column brings the unit that its name gives, and its own event column. */
    static Fit withTime(Fit fit, DataTable table, String time) {
        FitForm form = FitForm.of(fit).withFirst(time);
        String event = ownEvents(table, time).stream()
                .findFirst()
                .or(() -> Optional.of(form.second()).filter(kept -> !kept.isEmpty()))
                .or(() -> events(table).stream().findFirst())
                .orElse("");
        return form.withSecond(event)
                .withUnit(ColumnNames.unitIn(time).orElse(form.unit()))
                .applyTo(fit);
    }

    /** The other time column that a fit's event seems to belong with. Such a pair still fits, so nothing else would tell. */
    static Optional<String> rightfulTime(DataTable table, FitForm form) {
        return !form.kind().isCurve() || ownEvents(table, form.first()).contains(form.second())
                ? Optional.empty()
                : times(table)
                        .filter(time -> ownEvents(table, time).contains(form.second()))
                        .findFirst();
    }

    /** The column of a trial's arms, if the fit lumps them together. */
    static Optional<String> pooledArms(DataTable table, Fit fit) {
        return table.columns().stream()
                .filter(column -> fit.where().isBlank() && Profile.isArm(column.name()) && !column.isNumeric())
                .map(Column::name)
                .findFirst()
                .filter(arm -> !fit.covariates().contains(arm));
    }

    /** What a fit's and its parameter's names start with: {@code os} for the column {@code os_months}. */
    static String nameStem(Fit fit) {
        String stem = ColumnNames.stem(FitForm.of(fit).first());
        return stem.isEmpty() ? fit.table() : stem;
    }

    private static String time(DataTable table) {
        return times(table)
                .findFirst()
                .or(() -> table.columns().stream()
                        .filter(column ->
                                column.isNumeric() && firstValues(column).size() > 2)
                        .map(Column::name)
                        .min(Comparator.comparing(name -> !ColumnNames.isTime(name))))
                .orElse("");
    }

    private static Stream<String> times(DataTable table) {
        return table.columns().stream()
                .filter(column -> column.isNumeric()
                        && ColumnNames.isTime(column.name())
                        && firstValues(column).size() > FEW)
                .map(Column::name);
    }

    /** Those named like an event come before those that only hold 1 and 0. */
    private static List<String> events(DataTable table) {
        return table.columns().stream()
                .filter(column -> ColumnNames.isEvent(column.name())
                        ? firstValues(column).size() <= FEW
                        : Set.of("0", "1").equals(firstValues(column)))
                .map(Column::name)
                .sorted(Comparator.comparing(name -> !ColumnNames.isEvent(name)))
                .toList();
    }

    /** Those named for the same thing as a time column; failing that, an event that stands next after it. */
    private static List<String> ownEvents(DataTable table, String time) {
        List<String> events = events(table);
        List<String> named = events.stream()
                .filter(event -> ColumnNames.goTogether(time, event))
                .toList();
        List<String> columns = table.columnNames();
        return named.isEmpty()
                ? events.stream()
                        .filter(event ->
                                ColumnNames.isEvent(event) && columns.indexOf(event) == columns.indexOf(time) + 1)
                        .toList()
                : named;
    }

    private static Set<String> firstValues(Column column) {
        return IntStream.range(0, Math.min(ROWS_READ, column.size()))
                .filter(row -> !column.isEmpty(row))
                .mapToObj(column::written)
                .collect(Collectors.toSet());
    }
}
