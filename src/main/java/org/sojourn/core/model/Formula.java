package org.sojourn.core.model;

/** The text of a formula, which need not be valid. A blank one has been left out. */
public record Formula(String text) {
    public static final Formula NONE = new Formula("");
    public static final Formula COMPLEMENT = new Formula("C");

    public static Formula of(String text) {
        return new Formula(text);
    }

    public static Formula of(double number) {
        return new Formula(Numbers.exact(number));
    }

    public boolean isBlank() {
        return text.isBlank();
    }

    public boolean isPresent() {
        return !isBlank();
    }

    /** The text without the spaces around it or Excel's leading {@code =}, so that it can stand within another formula. */
    public String bare() {
        return text.strip().replaceFirst("^=\\s*", "");
    }

    /** Whether it is {@code C} and nothing else. */
    public boolean isComplement() {
        return bare().equals(COMPLEMENT.text);
    }

    public Formula orElse(Formula fallback) {
        return isBlank() ? fallback : this;
    }

    @Override
    public String toString() {
        return text;
    }
}
