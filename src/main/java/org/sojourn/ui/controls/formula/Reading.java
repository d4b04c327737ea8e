package org.sojourn.ui.controls.formula;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Remedy;
import org.sojourn.presentation.Ink;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.chart.XyChart;

/**
 * What a formula comes to at the base values, in words and as lines to draw.
 *
 * @param sentence for beneath a field, such as {@code = 0.0149 in every cycle}
 * @param brief for a cell, such as {@code 0.01 → 0.4}
 * @param axis what the lines run along, such as {@code Cycle}
 */
public record Reading(List<Finding> findings, String sentence, String brief, List<Line> lines, String axis) {
    public static final Reading NONE = new Reading(List.of(), "", "", List.of(), "");

    /** A line in the colour of the strategy at that position. */
    public record Line(int strategy, List<Double> x, List<Double> y) {}

    static Reading of(List<Finding> findings) {
        return new Reading(findings, "", "", List.of(), "");
    }

    /** The first error, else the first warning. */
    public Optional<Finding> worst() {
        return findings.stream().min(Comparator.comparing(Finding::severity));
    }

    /** The worst finding, as a problem of no place in particular. */
    public Optional<Problem> problem() {
        return worst().map(finding -> finding.at(Place.of(Place.Part.PROJECT)));
    }

    public boolean failed() {
        return findings.stream().anyMatch(Finding::isError);
    }

    public List<String> unknownNames() {
        return findings.stream()
                .flatMap(finding -> finding.remedy() instanceof Remedy.NewParameter unknown
                        ? Stream.of(unknown.name())
                        : Stream.empty())
                .distinct()
                .toList();
    }

    /** The lines as a chart, each named for its strategy if there are several. */
    Figure figure(List<Strategy> strategies) {
        if (lines.isEmpty()) {
            return Figure.NONE;
        }
        XyChart chart = new XyChart(
                "Plot: " + sentence, Axis.number(axis), Axis.number("").withZero());
        for (Line line : lines) {
            chart.line(
                    lines.size() > 1 && line.strategy < strategies.size()
                            ? strategies.get(line.strategy).title()
                            : "Value",
                    Ink.strategy(line.strategy),
                    line.x.stream().mapToDouble(x -> x).toArray(),
                    line.y.stream().mapToDouble(y -> y).toArray());
        }
        return chart.figure();
    }
}
