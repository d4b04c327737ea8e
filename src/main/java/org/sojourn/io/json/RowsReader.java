package org.sojourn.io.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.problem.Limits;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Streams an array of rows into columns, so that a million rows never exist as objects. */
final class RowsReader {
    private static final int MOST_SHARED_TEXTS = 10_000;

    private final JsonParser parser;
    private final List<Column.Builder> columns = new ArrayList<>();
    private final Map<String, String> sharedTexts = new HashMap<>();
    private int row;
    private String fault = "";

    RowsReader(JsonParser parser) {
        this.parser = parser;
    }

    Json.Rows read() {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
            row++;
            if (row > Limits.TABLE_ROWS) {
                fail("is past the limit of " + Numbers.count(Limits.TABLE_ROWS) + " rows.");
            } else if (!parser.isExpectedStartArrayToken()) {
                fail("must be a list of cells in [ ].");
            }
            if (fault.isEmpty()) {
                readRow();
            } else {
                parser.skipChildren();
            }
        }
        return new Json.Rows(
                fault.isEmpty() ? columns.stream().map(Column.Builder::build).toList() : List.of(), fault);
    }

    private void readRow() {
        int cells = 0;
        for (; parser.nextToken() != JsonToken.END_ARRAY; cells++) {
            if (row == 1) {
                columns.add(new Column.Builder(""));
            }
            if (cells < columns.size()) {
                readCell(columns.get(cells), cells + 1);
            }
            parser.skipChildren();
        }
        if (cells != columns.size()) {
            fail("has " + cells + " cells, but row 1 has " + columns.size() + ". Write null for an empty cell.");
        }
    }

    private void readCell(Column.Builder column, int position) {
        switch (parser.currentToken()) {
            case VALUE_NULL -> column.addEmpty();
            case VALUE_STRING -> column.addText(shared(parser.getString()));
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> {
                double number = Double.parseDouble(parser.getString());
                if (Double.isInfinite(number)) {
                    fail("holds " + parser.getString() + " in cell " + position + ", which is too large a number.");
                }
                column.addNumber(number);
            }
            default -> fail("has something in cell " + position + " that is not a number, text or null.");
        }
    }

    private String shared(String text) {
        return sharedTexts.size() < MOST_SHARED_TEXTS
                ? sharedTexts.computeIfAbsent(text, Function.identity())
                : sharedTexts.getOrDefault(text, text);
    }

    private void fail(String what) {
        if (fault.isEmpty()) {
            fault = "Row " + Numbers.count(row) + " (line "
                    + parser.currentTokenLocation().getLineNr() + ") " + what;
        }
    }
}
