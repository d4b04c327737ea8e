package org.sojourn.core.analysis.traps;

import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.resolve.ResolvedModel;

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

        /** What a variable of this clock is in the first cycle; NaN for any other part. */
        private double first(Resolved part) {
            return part.is(this == STATE ? Variable.STATE_TIME : Variable.MODEL_TIME)
                    ? 1
                    : part.is(this == STATE ? Variable.STATE_YEARS : Variable.YEARS) ? 0 : Double.NaN;
        }
    }

    /** Looks through sums, products, choices and parameters for {@code ifelse(first, x, 0)} or {@code first * x}. */
    public static Optional<OneOff> in(Formula formula, Clock clock, ResolvedModel resolved) {
        return new Search(clock, resolved).within(formula, 0);
    }

    private static final class Search {
        private final Clock clock;
        private final ResolvedModel resolved;
        private int steps;

        Search(Clock clock, ResolvedModel resolved) {
            this.clock = clock;
            this.resolved = resolved;
        }

        Optional<OneOff> within(Formula formula, int depth) {
            return at(resolved.resolve(formula), depth);
        }

        private Optional<OneOff> at(Resolved expr, int depth) {
            if (depth > DEEPEST || steps++ > MOST_STEPS) {
                return Optional.empty();
            }
            if (expr instanceof Resolved.Reference name) {
                // One that an analysis varies cannot be written out without losing that.
                return resolved.parameter(name.declared().name())
                        .filter(one -> !one.hasRange() && one.distribution().isBlank())
                        .flatMap(one -> within(one.value(), depth + 1));
            }
            if (expr instanceof Resolved.Binary binary) {
                return isFirst(binary)
                        ? Optional.of(new OneOff("1", "", binary.written()))
                        : inArithmetic(binary, depth + 1);
            }
            return expr instanceof Resolved.Call call ? inChoice(call, depth + 1) : Optional.empty();
        }

        private Optional<OneOff> inArithmetic(Resolved.Binary binary, int depth) {
            Optional<OneOff> left = at(binary.left(), depth);
            Optional<OneOff> right = at(binary.right(), depth);
            String a = binary.left().written();
            String b = binary.right().written();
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

        private Optional<OneOff> inChoice(Resolved.Call call, int depth) {
            boolean isIf = call.calls("ifelse")
                    && call.given().stream().allMatch(given -> given.name().isEmpty());
            List<Resolved> parts = call.children();
            Optional<OneOff> first = isIf
                    ? at(parts.get(0), depth).filter(test -> test.once.equals("1") && test.rest.isEmpty())
                    : Optional.empty();
            if (first.isPresent()) {
                return first.filter(test -> parts.get(2) instanceof Resolved.Numeral later && later.value() == 0)
                        .map(test -> new OneOff(parts.get(1).written(), "", test.test));
            }
            if (!isIf && !call.calls("by_strategy")) {
                return Optional.empty();
            }
            StringJoiner once = new StringJoiner(", ", call.function().name() + "(", ")");
            StringJoiner rest = new StringJoiner(", ", call.function().name() + "(", ")");
            Optional<OneOff> any = Optional.empty();
            for (int i = 0; i < parts.size(); i++) {
                String given = call.given().get(i).name();
                String name = given.isEmpty() ? "" : Lexer.writtenName(given) + " = ";
                String whole = parts.get(i).written();
                boolean isTest = isIf && i == 0;
                Optional<OneOff> branch = isTest ? Optional.empty() : at(parts.get(i), depth);
                any = any.or(() -> branch);
                once.add(name + branch.map(OneOff::once).orElse(isTest ? whole : "0"));
                rest.add(name
                        + branch.map(found -> found.rest.isEmpty() ? "0" : found.rest)
                                .orElse(whole));
            }
            return any.map(found -> new OneOff(once.toString(), rest.toString(), found.test));
        }

        private boolean isFirst(Resolved.Binary test) {
            if (test.left() instanceof Resolved.Numeral number) {
                return test.operator() == Operator.EQUAL && clock.first(test.right()) == number.value();
            }
            if (test.right() instanceof Resolved.Numeral number) {
                double first = clock.first(test.left());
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
        boolean loose =
                Syntax.of(Formula.of(bare)).precedence() <= (inSum ? Operator.EQUAL : Operator.POWER).precedence();
        return loose ? "(" + bare + ")" : bare;
    }
}
