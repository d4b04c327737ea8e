package org.sojourn.core.formula.function;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Within;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Spelling;

/** A call's arguments, matched to the function's signature as R would: names first, then positions. */
public final class Call {
    /** An argument as written; the name is blank for one given by position. */
    public record Argument(String name, Term value) {}

    private final String function;
    private final Signature signature;
    private final Context context;
    private final Map<String, Term> matched = new HashMap<>();
    private final List<Term> moreByPosition = new ArrayList<>();
    private final Map<String, Term> moreByName = new LinkedHashMap<>();

    /** Arguments that do not fit the signature are a {@link Misuse}. */
    public Call(String function, Signature signature, List<Argument> arguments, Context context) {
        this.function = function;
        this.signature = signature;
        this.context = context;
        arguments.stream().filter(argument -> !argument.name().isEmpty()).forEach(this::matchByName);
        Iterator<String> open = signature.positional().stream()
                .filter(name -> !matched.containsKey(name))
                .toList()
                .iterator();
        for (Argument argument : arguments) {
            if (!argument.name().isEmpty()) {
                continue;
            }
            if (open.hasNext()) {
                matched.put(open.next(), argument.value());
            } else if (signature.takesMoreByPosition()) {
                moreByPosition.add(argument.value());
            } else if (signature.takesMoreByName()) {
                throw new Misuse("The other arguments of " + usage() + " need names.");
            } else {
                throw new Misuse(usage()
                        + " is given too many arguments. If a comma is meant as a decimal mark, write a point.");
            }
        }
        for (String name : signature.required()) {
            if (!matched.containsKey(name)) {
                throw new Misuse(usage() + " needs its argument " + name + ".");
            }
        }
    }

    private void matchByName(Argument argument) {
        boolean declared = signature.names().contains(argument.name());
        if (!declared && !signature.takesMoreByName()) {
            throw new Misuse(usage() + " has no argument " + argument.name() + "."
                    + Spelling.didYouMean(argument.name(), signature.names())
                    + " To test whether two things are equal, write ==.");
        }
        if ((declared ? matched : moreByName).put(argument.name(), argument.value()) != null) {
            throw new Misuse(function + "() is given " + argument.name() + " twice.");
        }
    }

    public String function() {
        return function;
    }

    public Context context() {
        return context;
    }

    public Graph graph() {
        return context.graph();
    }

    /** Whether the argument was written. */
    public boolean has(String name) {
        return matched.containsKey(name);
    }

    /** The argument, or its default. */
    public Term term(String name) {
        Term given = matched.get(name);
        if (given != null) {
            return given;
        }
        String fallback =
                signature.defaultOf(name).orElseThrow(() -> new Misuse(usage() + " needs its argument " + name + "."));
        return fallback.startsWith("\"")
                ? new Term.Text(graph().constant(graph().codeOf(fallback.substring(1, fallback.length() - 1))))
                : new Term.Amount(graph().constant(Double.parseDouble(fallback)));
    }

    public Node number(String name) {
        return term(name).asNumber(graph(), describe(name));
    }

    public Node probability(String name) {
        return graph().node(new Within(name + " of " + function + "()", 0, 1), number(name));
    }

    public Node notNegative(String name) {
        return graph().node(new Within(name + " of " + function + "()", 0, Double.POSITIVE_INFINITY), number(name));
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
            throw new Misuse(what + " cannot change while the model runs.");
        }
        return graph().textOf(text.code().constant());
    }

    /** A fixed text that must be the key of one of an enum's constants. */
    public <E extends Enum<E> & Keyed> E choice(String name, Class<E> type) {
        String text = fixedText(name);
        return Keyed.fromKey(type, text)
                .orElseThrow(() -> new Misuse(describe(name) + " is \"" + text + "\", but must be one of "
                        + String.join(", ", Keyed.keys(type.getEnumConstants())) + "."));
    }

    public List<Term> moreByPosition() {
        return List.copyOf(moreByPosition);
    }

    public Map<String, Term> moreByName() {
        return Collections.unmodifiableMap(moreByName);
    }

    /** The further arguments as numbers, with lists spread out; there must be at least one. */
    public List<Node> moreNumbers() {
        List<Node> numbers = numbersIn(moreByPosition, "Each argument of " + function + "()");
        if (numbers.isEmpty()) {
            throw new Misuse(function + "() needs at least one number.");
        }
        return numbers;
    }

    /** The start of a message about an argument. */
    public String describe(String name) {
        return "The argument " + name + " of " + function + "()";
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

    private String usage() {
        return function + "(" + signature + ")";
    }
}
