package org.sojourn.chart.whatif;

import org.sojourn.chart.Axis;
import org.sojourn.chart.Cell;
import org.sojourn.chart.Display;
import org.sojourn.core.analysis.whatif.Range;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Project;

/** What these figures call a project's things. */
final class Names {
    private Names() {}

    static String strategy(Project project, int index) {
        return project.strategies().get(index).title();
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
}
