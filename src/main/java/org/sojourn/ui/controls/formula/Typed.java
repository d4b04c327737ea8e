package org.sojourn.ui.controls.formula;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Token;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Strategy;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.workspace.Workspace;

/** What the user has just typed or pasted where a formula or a number belongs. */
public final class Typed {
    private Typed() {}

    /** A number alone, such as {@code £1,200}, becomes a plain one; anything else stays as it was typed. */
    public static Formula formula(String text) {
        return number(text).map(TypedNumber::formula).orElseGet(() -> Formula.of(text.strip()));
    }

    /** As {@link #formula(String)}, and {@code 0; c_drug} gives each strategy its own. */
    public static Formula formula(String text, List<Strategy> strategies) {
        return ByStrategy.ofBrief(text, Named.names(strategies), Typed::formula).orElseGet(() -> formula(text));
    }

    /** As {@link #formula(String, List)}, and announces how a number with two readings was taken. */
    public static Formula formula(String text, Workspace workspace) {
        number(text)
                .filter(TypedNumber::ambiguous)
                .ifPresent(number -> workspace.announce(text.strip() + " was read as " + number.formula()));
        return formula(text, workspace.project().strategies());
    }

    /**
     * A stored formula, spelt so that typing it here means the same. Where the decimal mark is a comma, 1,200 and 1.234
     * would be misread; and anywhere, {@code (250)} would be -250.
     */
    public static String spelt(String stored) {
        String text = stored.strip();
        Optional<Double> meant = TypedNumber.read(text, DecimalMark.POINT).map(TypedNumber::value);
        if (meant.isPresent() && text.startsWith("(")) {
            return "=" + text;
        }
        if (meant.isEmpty() || meant.equals(number(text).map(TypedNumber::value))) {
            return stored;
        }
        return text.contains(",") ? text.replace(',', '\u00a0') : text.replaceFirst("\\.\\d+", "$0\\0");
    }

    public static Optional<TypedNumber> number(String text) {
        return TypedNumber.read(text, Locale.getDefault(Locale.Category.FORMAT));
    }

    /** Whether a stored formula is just a number, so that showing its value would add nothing. */
    public static boolean isPlainNumber(Formula formula) {
        List<Token> tokens = Lexer.tokens(formula.text());
        int first = tokens.get(0).is("-") ? 1 : 0;
        return tokens.size() == first + 2 && tokens.get(first).kind() == Token.Kind.NUMBER;
    }
}
