package org.sojourn.ui.formula;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Token;
import org.sojourn.core.model.Formula;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.workspace.Workspace;

/** What the user has just typed or pasted where a formula or a number belongs. */
public final class Typed {
    private Typed() {}

    /** A number alone, such as {@code £1,200}, becomes a plain one; anything else stays as it was typed. */
    public static Formula formula(String text) {
        return number(text).map(TypedNumber::formula).orElseGet(() -> Formula.of(text.strip()));
    }

    /** As {@link #formula(String)}, and says in the status bar how a number with two readings was taken. */
    public static Formula formula(String text, Workspace workspace) {
        number(text)
                .filter(TypedNumber::ambiguous)
                .ifPresent(number -> workspace.navigator().announce(text.strip() + " was read as " + number.formula()));
        return formula(text);
    }

    public static Optional<TypedNumber> number(String text) {
        return TypedNumber.read(text, Locale.getDefault(Locale.Category.FORMAT));
    }

    /** For a field that shows {@code 25,000} in every locale: a number typed like that is one in thousands. */
    public static Optional<TypedNumber> amount(String text) {
        return number(text.strip().matches("[1-9]\\d{0,2}(,\\d{3})+") ? text.replace(",", "") : text);
    }

    /** Whether a stored formula is just a number, so that showing its value would add nothing. */
    public static boolean isPlainNumber(Formula formula) {
        List<Token> tokens = Lexer.tokens(formula.text());
        int first = tokens.get(0).is("-") ? 1 : 0;
        return tokens.size() == first + 2 && tokens.get(first).kind() == Token.Kind.NUMBER;
    }
}
