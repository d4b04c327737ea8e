package org.sojourn.ui.controls.formula;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.formula.syntax.Token;

/** The style classes of a formula's characters. */
final class Colouring {
    static final String NAME = "formula-name";
    static final String FUNCTION = "formula-function";
    static final String VARIABLE = "formula-variable";
    static final String ARGUMENT = "formula-argument";

    private Colouring() {}

    /** For text that is not empty. */
    static StyleSpans<Collection<String>> of(String text, List<Finding> findings) {
        String[] colours = new String[text.length()];
        Arrays.fill(colours, "formula-plain");
        List<Token> tokens = Lexer.tokens(text);
        for (int i = 0; i < tokens.size() - 1; i++) {
            Span span = tokens.get(i).span();
            Arrays.fill(colours, span.start(), span.end(), colour(tokens.get(i), tokens.get(i + 1)));
        }
        String[] marks = new String[text.length()];
        Arrays.fill(marks, "formula-sound");
        for (Finding finding : findings) {
            // Something missing at the end is marked on the last character.
            int start = Math.min(finding.span().start(), text.length() - 1);
            int end = Math.min(Math.max(finding.span().end(), start + 1), text.length());
            Arrays.fill(marks, start, end, finding.isError() ? "formula-error" : "formula-warning");
        }
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int start = 0;
        for (int i = 1; i <= text.length(); i++) {
            if (i == text.length() || !colours[i].equals(colours[start]) || !marks[i].equals(marks[start])) {
                spans.add(List.of(colours[start], marks[start]), i - start);
                start = i;
            }
        }
        return spans.create();
    }

    private static String colour(Token token, Token next) {
        if (token.kind() != Token.Kind.NAME) {
            return token.kind() == Token.Kind.TEXT ? "formula-text" : "formula-plain";
        }
        if (next.is("(") || next.is("=")) {
            return next.is("(") ? FUNCTION : ARGUMENT;
        }
        return Variable.isReserved(token.text()) ? VARIABLE : NAME;
    }
}
