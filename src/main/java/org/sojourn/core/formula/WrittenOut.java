package org.sojourn.core.formula;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.sojourn.core.formula.function.RowFunctions;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.model.Numbers;

/** A resolved part as the text of a formula, with its functions and its sums over tables written out. */
public final class WrittenOut {
    private WrittenOut() {}

    public static String of(Resolved part) {
        Deque<Resolved.Binary> spine = new ArrayDeque<>();
        Resolved first = part;
        while (first instanceof Resolved.Binary binary) {
            spine.push(binary);
            first = binary.left();
        }
        StringBuilder text = new StringBuilder(operand(first));
        for (Resolved.Binary binary : spine) {
            Operator operator = binary.operator();
            boolean chains = operator != Operator.POWER && !operator.isComparison();
            if (precedence(binary.left()) < operator.precedence() + (chains ? 0 : 1)) {
                text.insert(0, '(').append(')');
            }
            text.append(' ')
                    .append(operator.symbol())
                    .append(' ')
                    .append(tighterThan(operator.precedence(), binary.right()));
        }
        return text.toString();
    }

    /** How tightly a part holds together, which tells where it needs brackets. */
    public static int precedence(Resolved part) {
        if (part instanceof Resolved.Binary binary) {
            return binary.operator().precedence();
        }
        if (part instanceof Resolved.Negation || (part instanceof Resolved.Numeral numeral && numeral.value() < 0)) {
            return Operator.MINUS_PRECEDENCE;
        }
        return part instanceof Resolved.Not ? Operator.NOT_PRECEDENCE : Integer.MAX_VALUE;
    }

    private static String operand(Resolved part) {
        if (part instanceof Resolved.Numeral numeral) {
            return Numbers.exact(numeral.value());
        }
        if (part instanceof Resolved.Text text) {
            return Lexer.writtenText(text.value());
        }
        if (part instanceof Resolved.Builtin builtin) {
            return builtin.variable().key();
        }
        if (part instanceof Resolved.Reference reference) {
            return Lexer.writtenName(reference.declared().name());
        }
        if (part instanceof Resolved.Local local) {
            return Lexer.writtenName(local.name());
        }
        if (part instanceof Resolved.Negation negation) {
            return "-" + tighterThan(Operator.MINUS_PRECEDENCE, negation.operand());
        }
        if (part instanceof Resolved.Not not) {
            return "!" + tighterThan(Operator.NOT_PRECEDENCE, not.operand());
        }
        return part instanceof Resolved.Call call ? call(call) : part.source().text();
    }

    private static String call(Resolved.Call call) {
        if (RowFunctions.includes(call.function().name())) {
            boolean adds = call.calls(RowFunctions.SUM);
            StringJoiner rows = new StringJoiner(adds ? " + " : " * ", "(", ")").setEmptyValue(adds ? "0" : "1");
            call.arguments()
                    .moreByPosition()
                    .forEach(row -> rows.add(tighterThan(Operator.MULTIPLY.precedence(), row)));
            return rows.toString();
        }
        return call.given().stream()
                .map(given ->
                        (given.name().isEmpty() ? "" : Lexer.writtenName(given.name()) + " = ") + of(given.value()))
                .collect(Collectors.joining(", ", call.function().name() + "(", ")"));
    }

    private static String tighterThan(int precedence, Resolved part) {
        return precedence(part) > precedence ? of(part) : "(" + of(part) + ")";
    }
}
