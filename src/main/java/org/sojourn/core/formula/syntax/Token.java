package org.sojourn.core.formula.syntax;

/**
 * The smallest piece of a formula.
 *
 * @param text a name without its backticks, a text without its quotes, a number as Java reads it, a symbol, or for
 *     {@link Kind#BAD} what is wrong
 */
public record Token(Kind kind, String text, Span span) {
    /** What a token is. Operators, brackets, the comma and {@code =} are symbols. */
    public enum Kind {
        NUMBER,
        TEXT,
        NAME,
        SYMBOL,
        BAD,
        END
    }

    public boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }
}
