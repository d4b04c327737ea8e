package org.sojourn.core.fitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.sojourn.core.fitting.likelihood.Observations;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;

/** Turns the chosen rows of a table into a fit's observations, and says which cell prevents it. */
final class TableReader {
    private static final int MOST_LEVELS = 50;
    private static final Comparator<String> ALPHABETICAL =
            String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder());

    private final DataTable table;
    private final Consumer<String> warn;
    private final int[] rows;
    private final Covariates covariates;
    private final double[][] design;

    /** {@code columns} maps the fit's keys to the columns they name. Rows with an empty cell in any are left out. */
    TableReader(
            DataTable table,
            BitSet chosen,
            Map<String, String> columns,
            List<String> covariateNames,
            Consumer<String> warn) {
        this.table = table;
        this.warn = warn;
        List<Column> covariateColumns =
                covariateNames.stream().map(name -> column("covariates", name)).toList();
        List<Column> used = new ArrayList<>();
        new TreeMap<>(columns).descendingMap().forEach((key, name) -> used.add(column(key, name)));
        used.addAll(covariateColumns);
        rows = complete(chosen, used);
        covariates =
                new Covariates(covariateColumns.stream().map(this::covariate).toList());
        double[][] values = new double[covariateColumns.size()][];
        Arrays.setAll(
                values,
                j -> codes(covariateColumns.get(j), covariates.list().get(j).levels()));
        design = new double[rows.length][];
        Arrays.setAll(
                design,
                i -> covariates.expanded(
                        Arrays.stream(values).mapToDouble(v -> v[i]).toArray()));
        Collinearity.refuse(design, covariates.terms());
    }

    Covariates covariates() {
        return covariates;
    }

    /** {@code entry} may be blank. */
    Observations followUp(String time, String event, String entry, boolean eventsAtZero) {
        double[] times = numbers("time", time);
        double[] entries = entry.isEmpty() ? new double[rows.length] : numbers("entry", entry);
        double[] events = events(column("event", event));
        for (int i = 0; i < rows.length; i++) {
            if (times[i] < 0 || entries[i] < 0) {
                throw inRow(
                        times[i] < 0 ? "time" : "entry",
                        i,
                        "has the negative time " + Numbers.brief(Math.min(times[i], entries[i])) + ".");
            }
            if (times[i] == 0 && events[i] == 1 && !eventsAtZero) {
                throw inRow(
                        "time",
                        i,
                        "has an event at time 0, which no fitted curve allows. Give it a small time,"
                                + " such as half a day, or leave it out.");
            }
            if (entries[i] > 0 && entries[i] >= times[i]) {
                throw inRow(
                        "entry",
                        i,
                        "enters at " + Numbers.brief(entries[i]) + ", which is not before its time, "
                                + Numbers.brief(times[i]) + ".");
            }
        }
        return new Observations(rows, design, times, events, entries);
    }

    Observations withResponse(double[] response) {
        return new Observations(rows, design, response, new double[rows.length], new double[rows.length]);
    }

    double[] numbers(String key, String name) {
        Column column = column(key, name);
        for (int i = 0; i < rows.length; i++) {
            if (!Double.isFinite(column.number(rows[i]))) {
                throw inRow(key, i, "has \"" + column.written(rows[i]) + "\" in " + name + ", which is not a number.");
            }
        }
        return Arrays.stream(rows).mapToDouble(column::number).toArray();
    }

    /** A column's different values: numbers by size, texts by the alphabet. */
    List<String> levels(String key, Column column) {
        Map<String, Double> found = new HashMap<>();
        for (int row : rows) {
            found.put(column.written(row), column.number(row));
            if (found.size() > MOST_LEVELS) {
                throw new FitFailure(
                        key,
                        "The column " + column.name() + " has more than " + MOST_LEVELS
                                + " different values, which is too many for groups.");
            }
        }
        if (found.size() < 2) {
            throw new FitFailure(
                    key,
                    "The column " + column.name() + " is \"" + column.written(rows[0])
                            + "\" in every row used, so nothing can be learnt from it.");
        }
        return found.keySet().stream()
                .sorted(Comparator.<String>comparingDouble(level -> found.getOrDefault(level, Double.NaN))
                        .thenComparing(ALPHABETICAL))
                .toList();
    }

    /** Each row's index among the levels or, without levels, its number. */
    double[] codes(Column column, List<String> levels) {
        return Arrays.stream(rows)
                .mapToDouble(row -> levels.isEmpty() ? column.number(row) : levels.indexOf(column.written(row)))
                .toArray();
    }

    Column column(String key, String name) {
        if (name.isEmpty()) {
            throw new FitFailure(key, "Choose the " + key + " column of " + table.name() + ".");
        }
        return table.column(name).orElseThrow(() -> new FitFailure(key, table.lacking(name)));
    }

    private int[] complete(BitSet chosen, List<Column> used) {
        BitSet kept = (BitSet) chosen.clone();
        for (Column column : used) {
            int[] empty = kept.stream().filter(column::isEmpty).toArray();
            Arrays.stream(empty).forEach(kept::clear);
            if (empty.length == 1) {
                warn.accept("Row " + (empty[0] + 1) + " of " + table.name() + " has no " + column.name()
                        + " and is left out.");
            } else if (empty.length > 1) {
                warn.accept(Numbers.count(empty.length) + " rows of " + table.name() + " have no " + column.name()
                        + " and are left out. The first is row " + (empty[0] + 1) + ".");
            }
        }
        if (kept.isEmpty()) {
            throw chosen.isEmpty() && table.rowCount() > 0
                    ? new FitFailure("where", "No row of " + table.name() + " meets this condition.")
                    : new FitFailure("table", "The table " + table.name() + " has no complete row to fit.");
        }
        return kept.stream().toArray();
    }

    private Covariate covariate(Column column) {
        long texts = Arrays.stream(rows).filter(column::isText).count();
        // A few texts among numbers are slips, not groups.
        if (2 * texts < rows.length) {
            double mean = Arrays.stream(numbers("covariates", column.name()))
                    .average()
                    .orElseThrow();
            return new Covariate(column.name(), List.of(), mean);
        }
        List<String> levels =
                levels("covariates", column).stream().sorted(ALPHABETICAL).toList();
        int[] counts = new int[levels.size()];
        Arrays.stream(codes(column, levels)).forEach(code -> counts[(int) code]++);
        int commonest = IntStream.range(0, counts.length).reduce(0, (best, i) -> counts[i] > counts[best] ? i : best);
        return new Covariate(column.name(), levels, commonest);
    }

    private double[] events(Column column) {
        double[] events = Arrays.stream(rows)
                .mapToDouble(row -> EventCoding.read(column, row))
                .toArray();
        for (int i = 0; i < rows.length; i++) {
            if (Double.isNaN(events[i])) {
                throw inRow(
                        "event",
                        i,
                        "has \"" + column.written(rows[i]) + "\" in " + column.name()
                                + ". An event column holds 1 and 0, true and false, or yes and no. The Survival fits page asks"
                                + " what other codes mean.");
            }
        }
        if (EventCoding.mayBeReversed(column.name())) {
            warn.accept(
                    "In the column " + column.name() + ", 1, true or yes is read as the event. If it means censored,"
                            + " recode it on the Survival fits page.");
        }
        return events;
    }

    private FitFailure inRow(String key, int observation, String message) {
        return new FitFailure(key, "Row " + (rows[observation] + 1) + " of " + table.name() + " " + message);
    }
}
