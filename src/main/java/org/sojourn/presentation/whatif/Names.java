package org.sojourn.presentation.whatif;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sojourn.core.analysis.whatif.Range;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.chart.Axis;

/** What these figures call a project's things. */
final class Names {
    private static final int MOST_VALUES = 3;

    private Names() {}

    static String strategy(Project project, int index) {
        return project.strategyTitle(index);
    }

    static Cell strategyCell(Project project, int index) {
        return Cell.strategy(strategy(project, index), index);
    }

    static Axis axis(Range range) {
        Parameter parameter = range.parameter();
        return Axis.number(parameter.title() + (parameter.unit().isBlank() ? "" : " (" + parameter.unit() + ")"))
                .between(range.from(), range.to());
    }

    /** {@code at £20,000 per QALY}. */
    static String atWtp(Project project) {
        return "at " + Display.of(project).perEffect(project.settings().wtp());
    }

    /** A row of the population, counted from 1, by its values where they are few: {@code age 82, male 1}. */
    static String row(Project project, int number) {
        Population population = Objects.requireNonNull(project.population());
        List<Column> columns = Named.find(project.tables(), population.table()).stream()
                .flatMap(table -> table.columns().stream())
                .filter(column -> !column.name().equals(population.weight()))
                .toList();
        int row = number - 1;
        return columns.isEmpty() || columns.size() > MOST_VALUES
                ? "Row " + number
                : columns.stream()
                        .map(column -> column.isNumber(row)
                                ? column.name() + " " + Display.number(column.number(row))
                                : column.written(row))
                        .collect(Collectors.joining(", "));
    }

    static String ends(Range range) {
        return range.parameter().title() + " runs from " + Display.number(range.from()) + " to "
                + Display.number(range.to()) + ".";
    }
}
