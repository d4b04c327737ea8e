package org.sojourn.io.heemod;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;

/** A call's arguments, translated, and matched to a function's own as R does: by name, then by position. */
final class Arguments {
    /** One argument; its name is blank if it stands by position. */
    record Given(String name, String value) {
        String written() {
            return name.isEmpty() ? value : Lexer.writtenName(name) + " = " + value;
        }
    }

    private final String function;
    private final Map<String, String> values = new HashMap<>();

    Arguments(String function, List<Given> given, String... names) {
        this.function = function;
        given.stream().filter(each -> !each.name().isEmpty()).forEach(each -> {
            if (!List.of(names).contains(each.name())) {
                throw new Untranslatable(
                        "The argument " + each.name() + " of " + function + "() has no counterpart here.");
            }
            values.put(each.name(), each.value());
        });
        given.stream()
                .filter(each -> each.name().isEmpty())
                .forEach(each -> values.put(
                        Stream.of(names)
                                .filter(name -> !values.containsKey(name))
                                .findFirst()
                                .orElseThrow(() -> new Untranslatable(function + "() has too many arguments.")),
                        each.value()));
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    String get(String name) {
        String value = values.get(name);
        if (value == null) {
            throw new Untranslatable(function + "() lacks its argument " + name + ".");
        }
        return value;
    }

    String getOr(String name, String fallback) {
        return values.getOrDefault(name, fallback);
    }

    /** One that is FALSE unless it is given. */
    boolean flag(String name) {
        double value = Tabular.number(getOr(name, "FALSE"));
        if (Double.isNaN(value)) {
            throw new Untranslatable("The " + name + " of " + function + "() must be TRUE or FALSE.");
        }
        return value != 0;
    }

    /** One that is a text in quotes, without them. */
    String word(String name, String fallback) {
        if (!has(name)) {
            return fallback;
        }
        if (Syntax.of(Formula.of(get(name))).tree().orElse(null) instanceof Expr.Text text) {
            return text.value();
        }
        throw new Untranslatable("The " + name + " of " + function + "() must be a text in quotes.");
    }

    /** The formula in brackets, unless it can be part of any other without them. */
    static String bracketed(String formula) {
        boolean isWhole = Syntax.of(Formula.of(formula))
                .tree()
                .filter(tree -> tree instanceof Expr.Call || tree.children().isEmpty())
                .isPresent();
        return isWhole ? formula : "(" + formula + ")";
    }
}
