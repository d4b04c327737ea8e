package org.sojourn.ui.controls.formula;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Span;
import org.sojourn.core.formula.syntax.Token;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.project.Project;

/** A table's rows and columns, offered within {@code table[row, column]}. */
final class CellCompletions {
    private CellCompletions() {}

    /** Empty unless the caret is where a row or a column starts, or within the quotes of one. */
    static Optional<List<Completion>> at(String text, int caret, Project project) {
        List<Token> tokens = Lexer.tokens(text.substring(0, caret));
        int last = tokens.size() - 2;
        boolean inQuotes = last >= 0
                && tokens.get(last).kind() == Token.Kind.BAD
                && text.charAt(tokens.get(last).span().start()) == '"';
        int before = inQuotes ? last - 1 : last;
        int open = before;
        for (int depth = 0; open >= 1; open--) {
            Token token = tokens.get(open);
            depth += token.is(")") || token.is("]") ? 1 : token.is("(") || token.is("[") ? -1 : 0;
            if (depth < 0) {
                break;
            }
        }
        if (open < 1
                || !tokens.get(open).is("[")
                || !(before == open || tokens.get(before).is(","))) {
            return Optional.empty();
        }
        boolean isRow = before == open;
        Span span = new Span(
                inQuotes ? tokens.get(last).span().start() : caret,
                inQuotes && text.startsWith("\"", caret) ? caret + 1 : caret);
        String typed = inQuotes ? text.substring(span.start() + 1, caret).toLowerCase(Locale.ROOT) : "";
        String gap = !isRow && !inQuotes && text.charAt(caret - 1) == ',' ? " " : "";
        String end = !text.substring(span.end()).isBlank() ? "" : isRow ? ", " : "]";
        return Named.find(project.tables(), tokens.get(open - 1).text()).map(table -> (isRow
                        ? rows(table)
                        : table.columnNames().stream().map(name -> Map.entry(name, Lexer.writtenText(name))))
                .filter(one -> one.getKey().toLowerCase(Locale.ROOT).contains(typed))
                .limit(Completion.MOST)
                .map(one -> new Completion(
                        one.getKey(),
                        one.getKey(),
                        (isRow ? "A row of " : "A column of ") + table.name() + ".",
                        gap + one.getValue() + end,
                        span,
                        Colouring.NAME))
                .toList());
    }

    /** Each row's name, and how a formula writes it. */
    private static Stream<Map.Entry<String, String>> rows(DataTable table) {
        return table.keyColumn().stream().flatMap(keys -> IntStream.range(0, keys.size())
                .filter(row -> !keys.isEmpty(row))
                .mapToObj(row -> Map.entry(
                        keys.written(row),
                        keys.isText(row) ? Lexer.writtenText(keys.written(row)) : keys.written(row))));
    }
}
