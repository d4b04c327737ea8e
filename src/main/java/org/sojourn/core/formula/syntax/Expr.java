package org.sojourn.core.formula.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sojourn.core.model.Trees;

/** A formula's syntax tree. Brackets leave no node. A long sum leans to the left, thousands deep at the most. */
public sealed interface Expr {
    Span span();

    /** A number; {@code TRUE} and {@code FALSE} are 1 and 0. */
    record Numeral(double value, Span span) implements Expr {}

    /** Text in quotes. */
    record Text(String value, Span span) implements Expr {}

    /** A parameter, table, fit, tracker or variable. */
    record Name(String name, Span span) implements Expr {}

    /** Unary minus. */
    record Negation(Expr operand, Span span) implements Expr {}

    /** Logical not. */
    record Not(Expr operand, Span span) implements Expr {}

    /** Two values and the operator between them. */
    record Binary(Operator operator, Expr left, Expr right, Span span) implements Expr {}

    /** A function, spelt as it was written, and its arguments. */
    record Call(String function, Span functionSpan, List<Argument> arguments, Span span) implements Expr {
        public Call {
            arguments = List.copyOf(arguments);
        }

        /** Whether it is {@code table[row, column]}, whose arguments are those three. */
        public boolean readsCell() {
            return function.equals("[") && functionSpan.end() - functionSpan.start() == 1;
        }
    }

    /** An argument of a call. One given by position has a blank name, with an empty span. */
    record Argument(String name, Span nameSpan, Expr value) {
        public boolean isNamed() {
            return nameSpan.end() > nameSpan.start();
        }
    }

    /** Its own text within the formula's, without any brackets around the whole of it. */
    default String writtenIn(String formula) {
        return span().of(formula);
    }

    default List<Expr> children() {
        if (this instanceof Binary binary) {
            return List.of(binary.left(), binary.right());
        }
        if (this instanceof Call call) {
            return call.arguments().stream().map(Argument::value).toList();
        }
        if (this instanceof Negation negation) {
            return List.of(negation.operand());
        }
        return this instanceof Not not ? List.of(not.operand()) : List.of();
    }

    /** This and all below it, parents first and from left to right. */
    default List<Expr> all() {
        return Trees.preorder(this, Expr::children);
    }

    /** The names used as values, each once, from left to right. */
    default Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (Expr part : all()) {
            if (part instanceof Name name) {
                names.add(name.name());
            }
        }
        return names;
    }
}
