package org.sojourn.core.formula.function;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Within;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.InvalidInput;

/** What a function's body is given: its arguments as terms, each read as the kind that it must be. */
public final class Call {
    private final Definition definition;
    private final Context context;
    private final Matched<Term> matched;

    public Call(Definition definition, Matched<Term> matched, Context context) {
        this.definition = definition;
        this.matched = matched;
        this.context = context;
    }

    public String function() {
        return definition.name();
    }

    public Context context() {
        return context;
    }

    public Graph graph() {
        return context.graph();
    }

    /** Whether the argument was written. */
    public boolean has(String name) {
        return matched.declared().containsKey(name);
    }

    /** The argument, or its default. */
    public Term term(String name) {
        return matched.get(name).orElseThrow(() -> Matched.lacking(definition, name));
    }

    public Node number(String name) {
        return term(name).asNumber(graph(), describe(name));
    }

    public Node probability(String name) {
        return graph().node(new Within(name + " of " + function() + "()", 0, 1), number(name));
    }

    public Node notNegative(String name) {
        return graph().node(new Within(name + " of " + function() + "()", 0, Double.POSITIVE_INFINITY), number(name));
    }

    /** A list of numbers; one number alone is a list of one. */
    public List<Node> numbers(String name) {
        return numbersIn(List.of(term(name)), describe(name));
    }

    public Term.Survival curve(String name) {
        return term(name).asCurve(graph(), describe(name));
    }

    public DataTable table(String name) {
        if (term(name) instanceof Term.Table table) {
            return table.table();
        }
        throw term(name).misused(describe(name), "a table", " Write the table's name without quotes.");
    }

    /** A text that is known before the model runs. */
    public String fixedText(String name) {
        return fixedText(term(name), describe(name));
    }

    public String fixedText(Term term, String what) {
        if (!(term instanceof Term.Text text)) {
            throw term.misused(what, "a text in quotes", "");
        }
        if (!text.code().isConstant()) {
            throw new InvalidInput(what + " cannot change while the model runs.");
        }
        return graph().textOf(text.code().constant());
    }

    /** A fixed text that must be the key of one of an enum's constants. */
    public <E extends Enum<E> & Keyed> E choice(String name, Class<E> type) {
        String text = fixedText(name);
        return Keyed.fromKey(type, text)
                .orElseThrow(() -> new InvalidInput(describe(name) + " is \"" + text + "\", but must be one of "
                        + String.join(", ", Keyed.keys(type.getEnumConstants())) + "."));
    }

    public List<Term> moreByPosition() {
        return List.copyOf(matched.moreByPosition());
    }

    public Map<String, Term> moreByName() {
        return Collections.unmodifiableMap(matched.moreByName());
    }

    /** The further arguments as numbers, with lists spread out; there must be at least one. */
    public List<Node> moreNumbers() {
        List<Node> numbers = numbersIn(matched.moreByPosition(), "Each argument of " + function() + "()");
        if (numbers.isEmpty()) {
            throw new InvalidInput(function() + "() needs at least one number.");
        }
        return numbers;
    }

    /** The start of a message about an argument. */
    public String describe(String name) {
        return "The argument " + name + " of " + function() + "()";
    }

    /** The terms, with the items of a list in its place. */
    static List<Term> spread(List<Term> terms) {
        return terms.stream()
                .flatMap(term -> term instanceof Term.Items list ? list.items().stream() : Stream.of(term))
                .toList();
    }

    private List<Node> numbersIn(List<Term> terms, String what) {
        return spread(terms).stream().map(term -> term.asNumber(graph(), what)).toList();
    }
}
