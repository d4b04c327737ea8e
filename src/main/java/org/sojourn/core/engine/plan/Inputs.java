package org.sojourn.core.engine.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.ChoiceFunctions;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Binary;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.resolve.Overrides;
import org.sojourn.core.resolve.Scope;

/** Puts a run's inputs in place of parameters: first a slot for each of the variation's names, then one for each of the population's columns. */
final class Inputs implements Overrides {
    private final Graph graph;
    private final Variation.Kind kind;
    private final Map<String, Node> varied = new HashMap<>();
    private final Map<String, Term> columns = new HashMap<>();
    private final @Nullable Scope unvaried;

    /** With a scope that is {@code unvaried}, the variation applies; without, this is for that scope, and only the population does. */
    Inputs(Graph graph, Variation variation, PopulationRows population, @Nullable Scope unvaried) {
        this.graph = graph;
        this.kind = variation.kind();
        this.unvaried = unvaried;
        int slot = 0;
        for (String name : variation.names()) {
            varied.put(name, graph.input(slot++));
        }
        for (Column column : population.columns()) {
            Node input = graph.input(slot++);
            columns.put(column.name(), column.isNumeric() ? new Term.Amount(input) : new Term.Text(input));
        }
    }

    @Override
    public Term parameter(Scope scope, Parameter parameter, Term own) {
        Term column = columns.get(parameter.name());
        if (column != null) {
            return column;
        }
        Node input = varied.get(parameter.name());
        if (input == null || unvaried == null) {
            return own;
        }
        scope.replacedBehind(parameter).ifPresent(name -> reportLostLink(scope, parameter, name));
        if (kind != Variation.Kind.RANGES) {
            return new Term.Amount(input);
        }
        Place place = scope.resolved().placeOf(parameter.name());
        Map<String, Term> base = Map.of(Variable.BASE, unvaried.parameter(parameter.name()));
        Term low = unvaried.bind(parameter.low(), place.at("low"), base);
        Term high = unvaried.bind(parameter.high(), place.at("high"), base);
        return ChoiceFunctions.choose(
                graph,
                is(input, Variation.LOW),
                low,
                ChoiceFunctions.choose(graph, is(input, Variation.HIGH), high, own));
    }

    @Override
    public Optional<Node> drawn(String name) {
        return Optional.ofNullable(kind == Variation.Kind.DRAWS && unvaried != null ? varied.get(name) : null);
    }

    @Override
    public Optional<Term> variable(Scope scope, Variable variable) {
        if (scope.resolved().project().type() != ModelType.INDIVIDUAL) {
            return Optional.empty();
        }
        return switch (variable) {
            case YEARS -> Optional.of(new Term.Amount(Plan.exactYears(graph)));
            case STATE_YEARS -> Optional.of(new Term.Amount(Plan.exactStateYears(graph)));
            default -> Optional.empty();
        };
    }

    private Node is(Node input, double end) {
        return graph.node(Binary.EQUAL, input, graph.constant(end));
    }

    /** A varied parameter has one value for the whole model, whatever a subtree's {@code with} does to its formula. */
    private void reportLostLink(Scope scope, Parameter parameter, String replaced) {
        Place place = scope.resolved().placeOf(parameter.name());
        String cause = "The value of " + parameter.name() + " rests on " + replaced
                + ", which has another value in a subtree, but ";
        if (kind == Variation.Kind.DRAWS) {
            scope.resolved()
                    .problems()
                    .error(
                            place.at("distribution"),
                            cause
                                    + "its draws would not follow. Draw what it rests on instead, or give it a value in that subtree too.");
        } else {
            scope.resolved()
                    .problems()
                    .warning(place, cause + "while it is varied it has the same value there as outside.");
        }
    }
}
