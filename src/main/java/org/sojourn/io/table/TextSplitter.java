package org.sojourn.io.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.sojourn.io.text.CsvWriter;

/** Cuts text into cells at a known separator. */
final class TextSplitter {
    private static final String QUOTED = "\"(?:[^\"]++|\"\")*+\"(?!\\S)";
    private static final Pattern WORD = Pattern.compile(QUOTED + "|\\S++");
    private static final Pattern PHRASE = Pattern.compile(QUOTED + "|\\S++(?: \\S++)*+");

    private TextSplitter() {}

    static Grid split(String text, Separator separator, @Nullable Charset encoding) {
        Grid.Builder grid = new Grid.Builder();
        if (separator.isSpaces()) {
            padded(text, separator == Separator.SPACE ? WORD : PHRASE, grid);
        } else {
            delimited(text, separator, grid);
        }
        return grid.build(new Grid.Origin(null, encoding, separator));
    }

    private static void delimited(String text, Separator separator, Grid.Builder grid) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator.symbol())
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        int line = 1;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord record : parser) {
                record.forEach(cell -> grid.text(CsvWriter.unguarded(cell)));
                grid.endRow(line);
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException broken) {
            throw new UnreadableFile(
                    "A quotation mark on line " + line + " is never closed. The file may have been cut short.", broken);
        }
    }

    private static void padded(String text, Pattern cell, Grid.Builder grid) {
        List<MatchResult> above = List.of();
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            List<MatchResult> cells = cell.matcher(lines.next()).results().toList();
            List<Integer> columns = cells.size() < above.size() ? columnsUnder(above, cells) : List.of();
            for (int i = 0; i < cells.size(); i++) {
                grid.skipToColumn(columns.isEmpty() ? i : columns.get(i));
                grid.text(unquoted(cells.get(i).group()));
            }
            if (columns.isEmpty()) {
                above = cells;
            } else {
                grid.skipToColumn(above.size());
            }
            grid.endRow(++number);
        }
    }

    /** In aligned text an empty cell is only a gap. Gives nothing unless each cell lines up with one of a full line. */
    private static List<Integer> columnsUnder(List<MatchResult> full, List<MatchResult> cells) {
        List<Integer> columns = new ArrayList<>();
        boolean gap = false;
        int end = 0;
        for (MatchResult cell : cells) {
            List<Integer> under = IntStream.range(0, full.size())
                    .filter(i ->
                            full.get(i).start() == cell.start() || full.get(i).end() == cell.end())
                    .boxed()
                    .toList();
            if (under.size() != 1 || columns.contains(under.get(0))) {
                return List.of();
            }
            columns.add(under.get(0));
            gap |= cell.start() - end > 1;
            end = cell.end();
        }
        return gap ? columns : List.of();
    }

    private static String unquoted(String cell) {
        return cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"")
                ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"")
                : cell;
    }
}
