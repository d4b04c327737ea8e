package org.sojourn.core.fitting;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.sojourn.core.model.About;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;

/** Makes a fit, or says why it cannot be made. Recent fits are remembered, so one is redone only when its inputs change. */
public final class Fitter {
    private static final int MOST_REMEMBERED = 256;
    private static final long MOST_REMEMBERED_ROWS = 2_000_000;

    /** All that a fit depends on: only its own columns, so an edit elsewhere in the table keeps it. */
    private record Inputs(String name, FitMethod method, List<String> covariates, DataTable columns, BitSet rows) {}

    private static final Map<Inputs, Checked<Fitted>> REMEMBERED = new LinkedHashMap<>(16, 0.75f, true);
    private static final Place SOME_FIT = Place.of(Place.Part.FIT);

    private Fitter() {}

    /** Fits the rows that are set in {@code rows}. Problems are reported at {@code place}. */
    public static Checked<Fitted> fit(Fit fit, DataTable table, BitSet rows, Place place) {
        Inputs inputs = inputs(fit, table, rows);
        Checked<Fitted> made;
        synchronized (REMEMBERED) {
            made = REMEMBERED.get(inputs);
        }
        if (made == null) {
            made = make(inputs);
            remember(inputs, made);
        }
        return new Checked<>(
                made.value(),
                made.problems().stream()
                        .map(problem -> new Problem(
                                problem.severity(),
                                place.at(problem.place().field()),
                                problem.message(),
                                problem.remedy()))
                        .toList());
    }

    /** The Kaplan-Meier estimate of a survival fit's rows, late entries allowed for, to draw its curves against. */
    public static Checked<ProductLimit> observed(FitMethod.Survival method, DataTable table, BitSet rows, Place place) {
        Problems problems = new Problems();
        try {
            TableReader reader =
                    new TableReader(table, rows, method.columns(), List.of(), doubt -> problems.warning(place, doubt));
            return problems.around(
                    new ProductLimit(reader.followUp(method.time(), method.event(), method.entry(), true)));
        } catch (FitFailure failure) {
            problems.add(failure.at(place));
            return problems.failure();
        }
    }

    public static BitSet allRows(DataTable table) {
        BitSet rows = new BitSet();
        rows.set(0, table.rowCount());
        return rows;
    }

    /** For timings that must carry nothing over. */
    public static void forgetAll() {
        synchronized (REMEMBERED) {
            REMEMBERED.clear();
        }
    }

    private static Inputs inputs(Fit fit, DataTable table, BitSet rows) {
        Set<String> used = new HashSet<>(fit.method().columns().values());
        used.addAll(fit.covariates());
        // A misspelt column is answered from the names of all the others.
        List<Column> columns = table.columnNames().containsAll(used)
                ? table.columns().stream()
                        .filter(column -> used.contains(column.name()))
                        .toList()
                : table.columns();
        String name = fit.method() instanceof FitMethod.KaplanMeier ? fit.name() : "";
        DataTable data = new DataTable(table.name(), About.NONE, columns);
        return new Inputs(name, fit.method(), fit.covariates(), data, (BitSet) rows.clone());
    }

    private static Checked<Fitted> make(Inputs inputs) {
        Problems problems = new Problems();
        Consumer<String> warn = doubt -> problems.warning(SOME_FIT, doubt);
        FitMethod method = inputs.method();
        try {
            TableReader reader =
                    new TableReader(inputs.columns(), inputs.rows(), method.columns(), inputs.covariates(), warn);
            return method.match(
                    survival -> doubted(FittedSurvival.of(survival, reader, warn), reader, problems),
                    curve -> problems.around(FittedKaplanMeier.of(inputs.name(), curve, reader)),
                    linear -> doubted(FittedRegression.of(linear, reader), reader, problems),
                    multinomial -> doubted(FittedRegression.of(multinomial, reader), reader, problems));
        } catch (FitFailure failure) {
            problems.add(failure.at(SOME_FIT));
            return problems.failure();
        }
    }

    private static Checked<Fitted> doubted(Fitted fitted, TableReader reader, Problems problems) {
        FitDoubts.warn(fitted, reader, SOME_FIT, problems);
        return problems.around(fitted);
    }

    private static void remember(Inputs inputs, Checked<Fitted> made) {
        synchronized (REMEMBERED) {
            REMEMBERED.put(inputs, made);
            long rows = REMEMBERED.keySet().stream()
                    .mapToLong(key -> key.columns().rowCount())
                    .sum();
            Iterator<Inputs> oldestFirst = REMEMBERED.keySet().iterator();
            while (REMEMBERED.size() > MOST_REMEMBERED || (rows > MOST_REMEMBERED_ROWS && REMEMBERED.size() > 1)) {
                rows -= oldestFirst.next().columns().rowCount();
                oldestFirst.remove();
            }
        }
    }
}
