package org.sojourn.core.formula.syntax;

import org.jspecify.annotations.Nullable;

/** The operators between two values, with R's precedence. */
public enum Operator {
    OR(1, "|"),
    AND(2, "&"),
    EQUAL(4, "=="),
    NOT_EQUAL(4, "!="),
    LESS(4, "<"),
    LESS_OR_EQUAL(4, "<="),
    GREATER(4, ">"),
    GREATER_OR_EQUAL(4, ">="),
    ADD(5, "+"),
    SUBTRACT(5, "-"),
    MULTIPLY(6, "*"),
    DIVIDE(6, "/"),
    REMAINDER(7, "%%"),
    QUOTIENT(7, "%/%"),
    POWER(9, "^");

    public static final int NOT_PRECEDENCE = 3;
    public static final int MINUS_PRECEDENCE = 8;

    private final int precedence;
    private final String symbol;

    Operator(int precedence, String symbol) {
        this.precedence = precedence;
        this.symbol = symbol;
    }

    /** Higher binds tighter. */
    public int precedence() {
        return precedence;
    }

    public String symbol() {
        return symbol;
    }

    public boolean isComparison() {
        return precedence == EQUAL.precedence;
    }

    static @Nullable Operator of(Token token) {
        if (token.kind() != Token.Kind.SYMBOL) {
            return null;
        }
        String symbol =
                switch (token.text()) {
                    case "||" -> "|";
                    case "&&" -> "&";
                    case "<>" -> "!=";
                    default -> token.text();
                };
        for (Operator operator : values()) {
            if (operator.symbol.equals(symbol)) {
                return operator;
            }
        }
        return null;
    }
}
