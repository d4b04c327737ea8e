package org.sojourn.export.r;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.formula.Variables;
import org.sojourn.core.formula.WrittenDistribution;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.formula.syntax.Token;
import org.sojourn.core.model.Formula;

/** Translates formulas that compile into R, and remembers what they use, so that the script holds no more than that. */
final class RFormulas {
    /** R's parser holds 50 open brackets, and the script needs a few of its own. */
    private static final int MOST_BRACKETS = 40;

    /** The script walks a formula by recursion, and a sum is as deep as it is long. */
    private static final int MOST_DEPTH = 200;

    /** Those that take columns' names as arguments, which R would match to the start of any other argument's name. */
    private static final Map<String, String> UNNAMED_FIRST =
            Map.of("look_up", "table", "life_table", "table", "predict", "fit");

    private static final int ATOM = Integer.MAX_VALUE;

    private final Set<String> helpers = new HashSet<>();
    private final Set<String> names = new HashSet<>();

    /** Why R cannot take the formula; empty if it can. */
    static Optional<String> obstacle(Formula formula) {
        Optional<Expr> tree = Syntax.of(formula).tree();
        if (tree.isEmpty()) {
            return Optional.empty();
        }
        List<Expr> level = List.of(tree.get());
        for (int depth = 0; !level.isEmpty(); depth++) {
            if (depth > MOST_DEPTH) {
                return Optional.of("R cannot take more than " + MOST_DEPTH + " operations in a row.");
            }
            level = level.stream().flatMap(part -> part.children().stream()).toList();
        }
        int open = 0;
        for (Token token : Lexer.tokens(formula.text())) {
            open += token.is("(") ? 1 : token.is(")") ? -1 : 0;
            if (open > MOST_BRACKETS) {
                return Optional.of("R cannot read brackets nested more than " + MOST_BRACKETS + " deep.");
            }
        }
        return Optional.empty();
    }

    /** The functions and distributions that have been used, as the runtime names them. */
    Set<String> helpers() {
        return helpers;
    }

    boolean uses(String name) {
        return names.contains(name);
    }

    /** Notes a table that is named outside any formula. */
    String mention(String name) {
        names.add(name);
        return RText.text(name);
    }

    /** For an {@code alist()}. */
    String bare(Formula formula) {
        return written(Syntax.of(formula).tree().orElseThrow(), formula.text());
    }

    /** For a {@code list()}. */
    String quoted(Formula formula) {
        return Syntax.of(formula).tree().orElseThrow() instanceof Expr.Numeral
                ? bare(formula)
                : "quote(" + bare(formula) + ")";
    }

    /** With every argument named, and a mean that was left out filled in. */
    String distribution(Formula formula) {
        WrittenDistribution given =
                WrittenDistribution.of(Syntax.of(formula).tree().orElseThrow());
        helpers.add("distribution$" + given.form().name());
        List<String> arguments = new ArrayList<>();
        for (String name : given.form().arguments()) {
            Expr value = given.arguments().get(name);
            if (value != null || name.equals("mean")) {
                arguments.add(name + " = " + (value == null ? Variables.BASE : written(value, formula.text())));
            }
        }
        return given.form().name() + "(" + String.join(", ", arguments) + ")";
    }

    private String written(Expr expr, String source) {
        if (expr instanceof Expr.Numeral numeral) {
            String typed = numeral.span().of(source);
            return typed.equals("TRUE") || typed.equals("FALSE") ? typed : RText.number(numeral.value());
        }
        if (expr instanceof Expr.Text text) {
            return RText.text(text.value());
        }
        if (expr instanceof Expr.Name name) {
            names.add(name.name());
            return RText.name(name.name());
        }
        if (expr instanceof Expr.Binary binary) {
            return binary(binary, source);
        }
        if (expr instanceof Expr.Call call) {
            return call(call, source);
        }
        return (expr instanceof Expr.Not ? "!" : "-") + operand(expr.children().get(0), precedence(expr) + 1, source);
    }

    private String binary(Expr.Binary binary, String source) {
        Operator operator = binary.operator();

        boolean isPower = operator == Operator.POWER;
        return operand(binary.left(), operator.precedence() + (isPower || operator.isComparison() ? 1 : 0), source)
                + (isPower ? "^" : " " + operator.symbol() + " ")
                + operand(binary.right(), operator.precedence() + 1, source);
    }

    private String operand(Expr expr, int loosest, String source) {
        return precedence(expr) < loosest ? "(" + written(expr, source) + ")" : written(expr, source);
    }

    private static int precedence(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary.operator().precedence();
        }
        return expr instanceof Expr.Not
                ? Operator.NOT_PRECEDENCE
                : expr instanceof Expr.Negation ? Operator.MINUS_PRECEDENCE : ATOM;
    }

    private String call(Expr.Call call, String source) {
        String function = Functions.named(call.function()).map(Definition::name).orElseThrow();
        helpers.add("language$" + function);
        List<Expr.Argument> given = new ArrayList<>(call.arguments());
        List<String> arguments = new ArrayList<>();
        String first = UNNAMED_FIRST.get(function);
        if (first != null) {
            arguments.add(written(taken(given, first), source));
        }
        if (function.equals("life_table")) {
            arguments.add("age = " + written(taken(given, "age"), source));
        }
        for (Expr.Argument argument : given) {
            String value = written(argument.value(), source);
            arguments.add(argument.isNamed() ? RText.named(argument.name(), value) : value);
        }
        return function + "(" + String.join(", ", arguments) + ")";
    }

    /** Removes the argument of that name, or else the first without any. */
    private static Expr taken(List<Expr.Argument> arguments, String name) {
        Expr.Argument found = arguments.stream()
                .filter(argument -> argument.name().equals(name))
                .findFirst()
                .or(() -> arguments.stream()
                        .filter(argument -> !argument.isNamed())
                        .findFirst())
                .orElseThrow();
        arguments.remove(found);
        return found.value();
    }
}
