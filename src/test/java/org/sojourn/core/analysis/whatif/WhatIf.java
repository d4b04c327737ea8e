package org.sojourn.core.analysis.whatif;

import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;

/** Runs these analyses for their tests. */
final class WhatIf {
    private WhatIf() {}

    static <T> Checked<T> run(Project project, BiFunction<Model, Work, Checked<T>> analysis) {
        return analysis.apply(Model.compile(project).orElseThrow(), Work.ONE_THREAD);
    }

    /** As the commands print them, a line each. */
    static String problems(Checked<?> result) {
        return result.problems().stream().map(Problem::toString).collect(Collectors.joining("\n"));
    }

    static Project with(Project project, String parameter, double value) {
        return project.changeParameter(
                Named.indexOf(project.parameters(), parameter), old -> old.withValue(Formula.of(value)));
    }
}
