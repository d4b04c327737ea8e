package org.sojourn.core.formula.function;

import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.fitting.Fitted;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.InvalidInput;

/** What a formula, or a part of one, stands for once its names are known. */
public sealed interface Term {
    /** What a formula comes to once its mistake has been reported. */
    static Term broken() {
        return new Missing("");
    }

    static InvalidInput misplacedComplement() {
        return new InvalidInput(
                "C, the complement, can only be a whole probability or initial share, or a whole branch of by_strategy().");
    }

    /** A number. */
    record Amount(Node node) implements Term {}

    /** A text, whose node gives its code in the graph. */
    record Text(Node code) implements Term {}

    /** What {@code c()} makes. */
    record Items(List<Term> items) implements Term {
        public Items {
            items = List.copyOf(items);
        }
    }

    /** A data table. */
    record Table(DataTable table) implements Term {}

    /**
     * A survival curve.
     *
     * @param closedForm the cumulative hazard at a time of 0 or more as plain arithmetic, where it is that simple: the
     *     graph can then share and hoist its parts, which it cannot do inside a curve object
     * @param byCycle the hazard between the start and the end of a whole cycle, from that of the curves it is made of,
     *     which strategies can then share
     */
    record Survival(Node curve, @Nullable UnaryOperator<Node> closedForm, @Nullable BinaryOperator<Node> byCycle)
            implements Term {
        public static Survival of(Node curve) {
            return new Survival(curve, null, null);
        }
    }

    /** A fit that has a value only for given covariates, through {@code predict}. */
    record Equation(String name, Fitted fitted, List<Node> coefficients) implements Term {}

    /** {@code C}: what the others leave of 1. */
    record Complement() implements Term {}

    /** No value, which is an error only where it is used. A blank reason means that it has been reported already. */
    record Missing(String reason) implements Term {}

    /** For messages: "a curve". */
    default String kind() {
        if (this instanceof Amount) {
            return "a number";
        }
        if (this instanceof Text) {
            return "a text";
        }
        if (this instanceof Items) {
            return "a list";
        }
        if (this instanceof Equation) {
            return "a fit";
        }
        if (this instanceof Table) {
            return "a table";
        }
        return this instanceof Survival ? "a curve" : this instanceof Complement ? "C" : "nothing";
    }

    /** The nodes that it is made of. */
    default List<Node> nodes() {
        if (this instanceof Amount amount) {
            return List.of(amount.node());
        }
        if (this instanceof Text text) {
            return List.of(text.code());
        }
        if (this instanceof Survival survival) {
            return List.of(survival.curve());
        }
        return this instanceof Items list
                ? list.items().stream().flatMap(item -> item.nodes().stream()).toList()
                : List.of();
    }

    default boolean variesWith(int bits) {
        return nodes().stream().anyMatch(node -> node.variesWith(bits));
    }

    /** The node of a number. Anything else is an {@link InvalidInput}, whose message starts with {@code what}. */
    default Node asNumber(Graph graph, String what) {
        if (this instanceof Amount amount) {
            return amount.node();
        }
        if (this instanceof Missing missing) {
            return graph.failure(missing.reason());
        }
        String advice = this instanceof Survival
                ? " For a cycle's probability, write compute_surv(curve, model_time) or compute_surv(curve, state_time)."
                : this instanceof Table ? " Read a value from it with look_up()." : "";
        throw misused(what, "a number", advice);
    }

    /** The node of a text's code. */
    default Node asText(Graph graph, String what) {
        if (this instanceof Text text) {
            return text.code();
        }
        if (this instanceof Missing missing) {
            return graph.failure(missing.reason());
        }
        throw misused(what, "a text", "");
    }

    default Survival asCurve(Graph graph, String what) {
        if (this instanceof Survival survival) {
            return survival;
        }
        if (this instanceof Missing missing) {
            return Survival.of(graph.failure(missing.reason()));
        }
        throw misused(what, "a curve", " Make one with a function such as exponential() or weibull().");
    }

    /** The error of finding this where something else belongs. */
    default InvalidInput misused(String what, String wanted, String advice) {
        if (this instanceof Equation fit) {
            return new InvalidInput(what + " must be " + wanted + ", but the fit " + fit.name()
                    + " needs values first, as in " + FitFunctions.example(fit.name(), fit.fitted()) + ".");
        }
        return this instanceof Complement
                ? misplacedComplement()
                : new InvalidInput(what + " must be " + wanted + ", not " + kind() + "." + advice);
    }
}
