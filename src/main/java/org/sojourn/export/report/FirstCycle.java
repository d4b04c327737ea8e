package org.sojourn.export.report;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.chart.Display;
import org.sojourn.core.formula.Bound;
import org.sojourn.core.formula.Scope;
import org.sojourn.core.formula.Symbols;
import org.sojourn.core.formula.function.Misuse;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Problems;

/** What the formulas of transitions come to in the first cycle, with every parameter at its base value. */
final class FirstCycle {
    private final Project project;
    private final Symbols symbols;
    private final List<Scope> scopes;

    FirstCycle(Project project) {
        this.project = project;
        symbols = new Symbols(project, new Problems());
        scopes = Scope.atBaseValues(symbols);
    }

    /** Blank for a plain number, and where there is no one number: for C, a time, or what differs between people. */
    String of(Transition move) {
        Formula formula = move.formula();
        if (move.kind() == Transition.Kind.TIME
                || Inputs.isPlain(formula)
                || Inputs.restsOnPopulation(symbols, formula)
                || Inputs.restsOnPopulation(symbols, project.settings().cycleLength())) {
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
                        .mapToObj(i -> project.strategies().get(i).title() + ": " + Display.number(values.get(i)))
                        .collect(Collectors.joining("\n"));
    }

    private double value(Scope scope, Formula formula) {
        Bound bound = scope.inspect(formula, Map.of());
        try {
            Node node = bound.term().asNumber(symbols.graph(), "This");
            return node.variesWith(Varies.PATIENT) ? Double.NaN : Probe.at(1, 1).number(node);
        } catch (Misuse notANumber) {
            return Double.NaN;
        }
    }
}
