package org.sojourn.core.formula.function;

import java.util.List;
import java.util.function.Function;
import org.sojourn.core.formula.graph.Node;

/**
 * One row of the function table.
 *
 * @param help one line, for completion and the reference
 */
public record Definition(
        Group group, String name, List<String> aliases, Signature signature, String help, Function<Call, Term> body) {
    /** The headings of the reference. */
    public enum Group {
        MATHS("Maths"),
        CHOICE("Choice"),
        PROBABILITIES("Probabilities"),
        TABLES("Tables and lists"),
        SURVIVAL("Survival"),
        CURVES("Curves");

        private final String title;

        Group(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        /** The usage is as the help shows it, {@code power(x, y)}, with any other names after slashes: {@code min/pmin(…)}. */
        Definition define(String usage, String help, Function<Call, Term> body) {
            int open = usage.indexOf('(');
            List<String> names = List.of(usage.substring(0, open).split("/", -1));
            return new Definition(
                    this,
                    names.get(0),
                    names.subList(1, names.size()),
                    Signature.of(usage.substring(open + 1, usage.length() - 1)),
                    help,
                    body);
        }

        Definition number(String usage, String help, Function<Call, Node> body) {
            return define(usage, help, call -> new Term.Amount(body.apply(call)));
        }
    }

    public Definition {
        aliases = List.copyOf(aliases);
    }

    public String usage() {
        return name + "(" + signature + ")";
    }
}
