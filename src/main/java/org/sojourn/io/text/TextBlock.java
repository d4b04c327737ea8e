package org.sojourn.io.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.sojourn.io.Encodings;

/** A block of cells as spreadsheets put it on the clipboard: tabs between cells, and a line a row. */
public final class TextBlock {
    private static final Pattern QUOTED_CELL = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"(?=[\t\n]|\\z)");

    private TextBlock() {}

    /** The rows, all made equally long. Cells are not trimmed. Empty text has no rows. */
    public static List<List<String>> split(String clipboard) {
        String normalised = Encodings.normalised(clipboard);
        String text = normalised.isEmpty() || normalised.endsWith("\n") ? normalised : normalised + "\n";
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        Matcher quoted = QUOTED_CELL.matcher(text);
        int at = 0;
        while (at < text.length()) {
            int end = at;
            // Excel leaves other cells unquoted, so the quotes of the formula "male" are its own
            if (quoted.region(at, text.length()).lookingAt() && needsQuotes(quoted.group(1))) {
                row.add(quoted.group(1).replace("\"\"", "\""));
                end = quoted.end();
            } else {
                while (text.charAt(end) != '\t' && text.charAt(end) != '\n') {
                    end++;
                }
                row.add(text.substring(at, end));
            }
            if (text.charAt(end) == '\n') {
                rows.add(row);
                row = new ArrayList<>();
            }
            at = end + 1;
        }
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        rows.forEach(cells -> cells.addAll(Collections.nCopies(width - cells.size(), "")));
        return rows;
    }

    public static String join(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream().map(TextBlock::quoted).collect(Collectors.joining("\t", "", "\n")))
                .collect(Collectors.joining());
    }

    private static String quoted(String cell) {
        return cell.contains("\t") || cell.contains("\n") || cell.startsWith("\"")
                ? '"' + cell.replace("\"", "\"\"") + '"'
                : cell;
    }

    private static boolean needsQuotes(String content) {
        return content.contains("\t") || content.contains("\n") || content.contains("\"");
    }
}
