package org.sojourn.export.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.Compiled;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.resolve.Scope;
import org.sojourn.presentation.Display;

/** What the formulas of transitions come to in the first cycle, with every parameter at its base value. */
final class FirstCycle {
    private final Project project;
    private final ResolvedModel resolved;
    private final List<Scope> scopes;

    FirstCycle(Project project) {
        this.project = project;
        resolved = ResolvedModel.quiet(project);
        scopes = Scope.atBaseValues(resolved);
    }

    /** Blank for a plain number, and where there is no one number: for C, a time, or what differs between people. */
    String of(Transition move) {
        Formula formula = move.formula();
        if (move.kind().isTimed()
                || Inputs.isPlain(formula)
                || Inputs.restsOnPopulation(resolved, formula)
                || Inputs.restsOnPopulation(resolved, project.settings().cycleLength())) {
            return "";
        }
        List<Double> values =
                scopes.stream().map(scope -> value(scope, formula)).toList();
        if (!values.stream().allMatch(Double::isFinite)) {
            return "";
        }
        return values.stream().distinct().count() == 1
                ? Display.number(values.get(0))
                : IntStream.range(0, values.size())
                        .mapToObj(i -> project.strategyTitle(i) + ": " + Display.number(values.get(i)))
                        .collect(Collectors.joining("\n"));
    }

    private double value(Scope scope, Formula formula) {
        Compiled bound = scope.inspect(formula, Map.of());
        try {
            Node node = bound.term().asNumber(resolved.graph(), "This");
            return node.variesWith(Varies.PATIENT) ? Double.NaN : Probe.at(1, 1).number(node);
        } catch (InvalidInput notANumber) {
            return Double.NaN;
        }
    }
}
