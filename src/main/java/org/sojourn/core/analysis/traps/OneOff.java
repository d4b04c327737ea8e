package org.sojourn.core.analysis.traps;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sojourn.core.formula.Variables;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;

/**
 * A state's value taken apart into what counts in the first cycle only and the rest, each as the text of a formula.
 *
 * @param rest blank if there is nothing else
 * @param test the test for the first cycle, as it was written
 */
public record OneOff(String once, String rest, String test) {
    private static final int DEEPEST = 30;
    private static final int MOST_STEPS = 2_000;

    /** The clock whose first cycle is tested for. */
    public enum Clock {
        STATE,
        MODEL;

        /** What a variable of this clock is in the first cycle; NaN for any other name. */
        private double first(String name) {
            return switch (name) {
                case Variables.STATE_TIME -> this == STATE ? 1 : Double.NaN;
                case Variables.MODEL_TIME, Variables.MARKOV_CYCLE -> this == MODEL ? 1 : Double.NaN;
                case Variables.STATE_YEARS -> this == STATE ? 0 : Double.NaN;
                case Variables.YEARS -> this == MODEL ? 0 : Double.NaN;
                default -> Double.NaN;
            };
        }
    }

    /** Looks through sums, products, choices and parameters for {@code ifelse(first, x, 0)} or {@code first * x}. */
    public static Optional<OneOff> in(Formula formula, Clock clock, Function<String, Optional<Parameter>> parameters) {
        return new Search(clock, parameters).within(formula, 0);
    }

    private static final class Search {
        private final Clock clock;
        private final Function<String, Optional<Parameter>> parameters;
        private int steps;

        Search(Clock clock, Function<String, Optional<Parameter>> parameters) {
            this.clock = clock;
            this.parameters = parameters;
        }

        Optional<OneOff> within(Formula formula, int depth) {
            return Syntax.of(formula).tree().flatMap(tree -> at(tree, formula.text(), depth));
        }

        private Optional<OneOff> at(Expr expr, String text, int depth) {
            if (depth > DEEPEST || steps++ > MOST_STEPS) {
                return Optional.empty();
            }
            if (expr instanceof Expr.Name name) {
                // One that an analysis varies cannot be written out without losing that.
                return parameters
                        .apply(name.name())
                        .filter(one -> !one.hasRange() && one.distribution().isBlank())
                        .flatMap(one -> within(one.value(), depth + 1));
            }
            if (expr instanceof Expr.Binary binary) {
                return isFirst(binary)
                        ? Optional.of(new OneOff("1", "", binary.writtenIn(text)))
                        : inArithmetic(binary, text, depth + 1);
            }
            return expr instanceof Expr.Call call ? inChoice(call, text, depth + 1) : Optional.empty();
        }

        private Optional<OneOff> inArithmetic(Expr.Binary binary, String text, int depth) {
            Optional<OneOff> left = at(binary.left(), text, depth);
            Optional<OneOff> right = at(binary.right(), text, depth);
            String a = binary.left().writtenIn(text);
            String b = binary.right().writtenIn(text);
            return switch (binary.operator()) {
                case ADD ->
                    left.or(() -> right)
                            .map(found -> new OneOff(
                                    sum(
                                            left.map(OneOff::once).orElse(""),
                                            right.map(OneOff::once).orElse("")),
                                    sum(
                                            left.map(OneOff::rest).orElse(a),
                                            right.map(OneOff::rest).orElse(b)),
                                    found.test));
                case MULTIPLY ->
                    left.isPresent() == right.isPresent()
                            ? Optional.empty()
                            : left.or(() -> right).map(found -> found.scaled(" * ", left.isPresent() ? b : a));
                case DIVIDE -> right.isPresent() ? Optional.empty() : left.map(found -> found.scaled(" / ", b));
                default -> Optional.empty();
            };
        }

        private Optional<OneOff> inChoice(Expr.Call call, String text, int depth) {
            boolean isIf = Functions.means(call.function(), "ifelse")
                    && call.arguments().size() == 3
                    && call.arguments().stream().noneMatch(Expr.Argument::isNamed);
            List<Expr> parts = call.children();
            Optional<OneOff> first = isIf
                    ? at(parts.get(0), text, depth).filter(test -> test.once.equals("1") && test.rest.isEmpty())
                    : Optional.empty();
            if (first.isPresent()) {
                return first.filter(test -> parts.get(2) instanceof Expr.Numeral later && later.value() == 0)
                        .map(test -> new OneOff(parts.get(1).writtenIn(text), "", test.test));
            }
            if (!isIf && !Functions.means(call.function(), "by_strategy")) {
                return Optional.empty();
            }
            StringJoiner once = new StringJoiner(", ", call.function() + "(", ")");
            StringJoiner rest = new StringJoiner(", ", call.function() + "(", ")");
            Optional<OneOff> any = Optional.empty();
            for (int i = 0; i < parts.size(); i++) {
                Expr.Argument argument = call.arguments().get(i);
                String name = argument.isNamed() ? Lexer.writtenName(argument.name()) + " = " : "";
                String whole = parts.get(i).writtenIn(text);
                boolean isTest = isIf && i == 0;
                Optional<OneOff> branch = isTest ? Optional.empty() : at(parts.get(i), text, depth);
                any = any.or(() -> branch);
                once.add(name + branch.map(OneOff::once).orElse(isTest ? whole : "0"));
                rest.add(name
                        + branch.map(found -> found.rest.isEmpty() ? "0" : found.rest)
                                .orElse(whole));
            }
            return any.map(found -> new OneOff(once.toString(), rest.toString(), found.test));
        }

        private boolean isFirst(Expr.Binary test) {
            if (test.left() instanceof Expr.Numeral number && test.right() instanceof Expr.Name name) {
                return test.operator() == Operator.EQUAL && clock.first(name.name()) == number.value();
            }
            if (test.left() instanceof Expr.Name name && test.right() instanceof Expr.Numeral number) {
                double first = clock.first(name.name());
                return test.operator() == Operator.LESS
                        ? first == 1 && number.value() == 2
                        : (test.operator() == Operator.EQUAL || test.operator() == Operator.LESS_OR_EQUAL)
                                && first == number.value();
            }
            return false;
        }
    }

    /** Either may be blank. */
    public static String sum(String a, String b) {
        return a.isBlank() || b.isBlank() ? (a + b).strip() : bracketed(a, true) + " + " + bracketed(b, true);
    }

    private OneOff scaled(String sign, String by) {
        UnaryOperator<String> scale = part -> part.isEmpty()
                ? ""
                : part.equals("1") && sign.equals(" * ") ? by : bracketed(part, false) + sign + bracketed(by, false);
        return new OneOff(scale.apply(once), scale.apply(rest), test);
    }

    private static String bracketed(String text, boolean inSum) {
        String bare = Formula.of(text).bare();
        boolean loose = Syntax.of(Formula.of(bare))
                .tree()
                .filter(tree -> tree instanceof Expr.Not
                        || (tree instanceof Expr.Binary binary
                                && !(inSum
                                        && EnumSet.range(Operator.ADD, Operator.POWER)
                                                .contains(binary.operator()))))
                .isPresent();
        return loose ? "(" + bare + ")" : bare;
    }
}
