package org.sojourn.core.formula.function;

import static org.sojourn.core.formula.function.Definition.Group.CHOICE;

import java.util.List;
import java.util.stream.IntStream;
import org.sojourn.core.formula.graph.Binary;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Unary;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Spelling;

/** The functions that choose between values. */
public final class ChoiceFunctions {
    private ChoiceFunctions() {}

    static List<Definition> all() {
        return List.of(
                CHOICE.define(
                        "ifelse/if(test, yes, no)", "yes where the test holds, else no.", ChoiceFunctions::ifElse),
                CHOICE.number("and(…)", "1 if every test holds, else 0.", call -> reduce(call, Binary.AND, 1)),
                CHOICE.number("or(…)", "1 if any test holds, else 0.", call -> reduce(call, Binary.OR, 0)),
                CHOICE.number("not(x)", "1 if the test fails, else 0.", call -> call.graph()
                        .node(Unary.NOT, call.number("x"))),
                CHOICE.define(
                        "by_strategy/dispatch_strategy(strategy = …, [default])",
                        "The value given for the strategy that is running, or the default.",
                        ChoiceFunctions::byStrategy));
    }

    /** One of two terms of the same kind, by a test that may change while the model runs. */
    public static Term choose(Graph graph, Node test, Term yes, Term no) {
        if (test.isConstant()) {
            return test.is(0) ? no : yes;
        }
        Term either = yes instanceof Term.Missing ? no : yes;
        if (either instanceof Term.Survival) {
            String what = "As one branch is a curve, the other";
            return Term.Survival.of(graph.select(
                    test,
                    yes.asCurve(graph, what).curve(),
                    no.asCurve(graph, what).curve()));
        }
        if (either instanceof Term.Text) {
            String what = "As one branch is a text, the other";
            return new Term.Text(graph.select(test, yes.asText(graph, what), no.asText(graph, what)));
        }
        if (yes instanceof Term.Items first
                && no instanceof Term.Items second
                && first.items().size() == second.items().size()) {
            return new Term.Items(IntStream.range(0, first.items().size())
                    .mapToObj(i -> choose(
                            graph, test, first.items().get(i), second.items().get(i)))
                    .toList());
        }
        String what = "Where the test can change, each branch";
        return new Term.Amount(graph.select(test, yes.asNumber(graph, what), no.asNumber(graph, what)));
    }

    private static Term ifElse(Call call) {
        if (call.term("yes") instanceof Term.Complement || call.term("no") instanceof Term.Complement) {
            throw Term.misplacedComplement();
        }
        return choose(call.graph(), call.number("test"), call.term("yes"), call.term("no"));
    }

    private static Node reduce(Call call, Binary op, double start) {
        return call.moreNumbers().stream()
                .reduce(call.graph().constant(start), (a, b) -> call.graph().node(op, a, b));
    }

    private static Term byStrategy(Call call) {
        List<String> strategies = call.context().strategies();
        if (strategies.isEmpty()) {
            // That is a mistake of the project's, and is reported once.
            return Term.broken();
        }
        for (String named : call.moreByName().keySet()) {
            if (!strategies.contains(named)) {
                throw new InvalidInput(Spelling.noSuch("strategy", named, strategies) + " The strategies are "
                        + String.join(", ", strategies) + ".");
            }
        }
        String strategy = call.context().strategy();
        Term own = call.moreByName().get(strategy);
        if (own != null) {
            return own;
        }
        return call.has("default")
                ? call.term("default")
                : new Term.Missing("by_strategy() gives no value for the strategy " + strategy
                        + ". Add one, or default = for all the others.");
    }
}
