package org.sojourn.presentation.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Doubles;
import org.sojourn.presentation.ErrorNote;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.Lists;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.XyChart;

/** Some series over the cycles, of which the chart draws the largest and the table holds all. */
record Trace(BaseCase base, String title, String subtitle, Axis axis, List<Line> lines, int firstCycle) {
    private static final int MOST_LINES = 12;
    private static final int MOST_AREAS = 24;

    /** A value for time 0 and for each cycle, with their standard errors in a simulation. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and there may be 50,000 cycles.
    record Line(String name, Ink ink, double[] values, Optional<double[]> errors) {
        double size() {
            return Arrays.stream(values).map(Math::abs).sum();
        }
    }

    Figure asLines() {
        List<Line> shown = largest(MOST_LINES);
        XyChart chart = chart(ErrorNote.bands(base.project())
                + (shown.size() < lines.size()
                        ? " The " + shown.size() + " largest of " + lines.size() + " are drawn; the table has all."
                        : ""));
        // Out of very many, two that are drawn could have the same colour.
        boolean clash = shown.stream().map(Line::ink).distinct().count() < shown.size();
        for (Line line : shown) {
            Ink ink = clash ? Ink.part(shown.indexOf(line)) : line.ink();
            chart.line(line.name(), ink, years(), fromFirst(line.values()))
                    .errors(line.errors().map(this::fromFirst));
        }
        return (shown.size() == 1 ? chart.legend() : chart).figure();
    }

    Figure asAreas() {
        List<Line> shown = largest(MOST_AREAS);
        XyChart chart = chart(base.noise().isPresent() ? " The table has the Monte Carlo standard errors." : "");
        shown.forEach(line -> chart.area(line.name(), line.ink(), years(), fromFirst(line.values()))
                .errors(line.errors().map(this::fromFirst)));
        List<Line> rest = lines.stream().filter(line -> !shown.contains(line)).toList();
        if (!rest.isEmpty()) {
            double[] sums = Doubles.of(
                    base.cycles() + 1,
                    k -> rest.stream().mapToDouble(line -> line.values()[k]).sum());
            chart.area(rest.size() + " others", Ink.MUTED, years(), fromFirst(sums));
        }
        return (shown.size() > 8 || shown.size() == 1 ? chart.legend() : chart).figure();
    }

    private XyChart chart(String remark) {
        return new XyChart(title, Axis.number("Years").between(0, Double.NaN), axis.withZero())
                .subtitle(subtitle + remark)
                .table(table());
    }

    private List<Line> largest(int most) {
        Map<Line, Double> sizes = lines.stream().collect(Collectors.toMap(line -> line, Line::size));
        List<Line> kept = lines.stream()
                .sorted(Comparator.<Line>comparingDouble(line -> -sizes.getOrDefault(line, 0.0)))
                .limit(most)
                .toList();
        return lines.stream().filter(kept::contains).toList();
    }

    private double[] years() {
        return fromFirst(Doubles.of(base.cycles() + 1, k -> k * base.cycleLength()));
    }

    private double[] fromFirst(double[] values) {
        return Arrays.copyOfRange(values, firstCycle, values.length);
    }

    private ResultTable table() {
        Tabulation<Integer> table = new Tabulation<>(
                        title, Lists.lazy(base.cycles() + 1 - firstCycle, row -> row + firstCycle))
                .number("Cycle", cycle -> cycle, Display::number)
                .number("Years", cycle -> cycle * base.cycleLength(), Display::number);
        lines.forEach(line -> table.estimate(
                line.name(),
                line.errors().isPresent(),
                cycle -> Cell.withError(
                        line.values()[cycle],
                        line.errors().map(errors -> errors[cycle]).orElse(Double.NaN),
                        axis.format())));
        return table.lazy();
    }
}
