package org.sojourn.core.resolve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;

/** Follows a failure back through the parameters to the one in whose own formula it starts. */
public final class FirstCause {
    private FirstCause() {}

    /** The place of that parameter's value; empty if the failure starts in the formulas themselves. */
    public static Optional<Place> of(Scope scope, Probe probe, List<Formula> formulas, String failure) {
        ResolvedModel resolved = scope.resolved();
        Set<String> seen = new HashSet<>();
        Optional<Place> cause = Optional.empty();
        Optional<Node> failed = Optional.empty();
        Deque<String> waiting = new ArrayDeque<>();
        formulas.forEach(formula -> waiting.addAll(resolved.parametersIn(formula)));
        while (!waiting.isEmpty()) {
            String name = waiting.pop();
            Optional<Node> own = scope.parameter(name).nodes().stream()
                    .filter(node -> !Double.isFinite(probe.number(node)))
                    .findFirst();
            if (own.isPresent() && seen.add(name)) {
                failed = own;
                cause = Optional.of(resolved.placeOf(name).at("value"));
                waiting.clear();
                waiting.addAll(resolved.parametersIn(
                        resolved.parameter(name).orElseThrow().value()));
            }
        }
        // A parameter may fail in a branch that is not chosen.
        return failed.map(probe::failure).equals(Optional.of(failure)) ? cause : Optional.empty();
    }
}
