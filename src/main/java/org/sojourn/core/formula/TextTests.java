package org.sojourn.core.formula;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.formula.syntax.Token;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.problem.Remedy;
import org.sojourn.core.model.problem.Spelling;

/** Warns of a comparison with a text that the other side never is. */
public final class TextTests {
    private static final int MOST_LISTED = 6;

    private TextTests() {}

    /** For the text in quotes at a span of a formula, which is compared with a subject that can only be one of the values. */
    public static Optional<Finding> neverEqual(
            String formula, Span span, String text, String subject, Collection<String> values) {
        if (values.contains(text)) {
            return Optional.empty();
        }
        Optional<String> meant = Spelling.nearest(text, values).map(Lexer::writtenText);
        Finding warning = Finding.warning(
                span,
                subject + " is never " + Lexer.writtenText(text)
                        + ", so this test always has the same answer. It can be "
                        + values.stream()
                                .limit(MOST_LISTED)
                                .map(Lexer::writtenText)
                                .collect(Collectors.joining(", "))
                        + (values.size() > MOST_LISTED
                                ? " and " + Numbers.count(values.size() - MOST_LISTED) + " more."
                                : "."));
        return Optional.of(meant.map(near ->
                        warning.mendedBy(new Remedy.Rewrite("Write " + near, span.start(), span.of(formula), near)))
                .orElse(warning));
    }

    /** In a condition over a table's rows. */
    static List<Finding> in(String condition, List<Column> columns) {
        List<Token> tokens = Lexer.tokens(condition);
        List<Finding> found = new ArrayList<>();
        for (int i = 0; i < tokens.size(); i++) {
            Token token = tokens.get(i);
            List<Column> tested = token.kind() == Token.Kind.TEXT ? testedBy(tokens, i, columns) : List.of();
            if (!tested.isEmpty()) {
                Set<String> values = new LinkedHashSet<>();
                tested.forEach(column -> IntStream.range(0, column.size())
                        .filter(row -> !column.isEmpty(row))
                        .forEach(row -> values.add(column.written(row))));
                neverEqual(
                                condition,
                                token.span(),
                                token.text(),
                                tested.stream().map(Column::name).collect(Collectors.joining(" or ")),
                                values)
                        .ifPresent(found::add);
            }
        }
        return found;
    }

    private static List<Column> testedBy(List<Token> tokens, int text, List<Column> columns) {
        for (int side : new int[] {-1, 1}) {
            int other = text + 2 * side;
            if (other >= 0
                    && other < tokens.size()
                    && (tokens.get(text + side).is("==")
                            || tokens.get(text + side).is("!="))) {
                Token name = tokens.get(other);
                List<Column> beside = columns.stream()
                        .filter(column ->
                                name.kind() == Token.Kind.NAME && column.name().equals(name.text()))
                        .toList();
                return beside;
            }
        }
        return List.of();
    }
}
