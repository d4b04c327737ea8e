package org.sojourn.io.table;

import java.nio.charset.Charset;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.sojourn.io.text.DecimalMark;

/**
 * How to read a table. Whatever is null is worked out from the file. Rows are numbered as a spreadsheet or a text editor
 * shows them.
 *
 * @param headerRow the row of column names; 0 if there is none
 * @param textColumns the columns to keep exactly as written, such as codes with leading zeros
 */
public record TableOptions(
        @Nullable String sheet,
        @Nullable Charset encoding,
        @Nullable Separator separator,
        @Nullable DecimalMark decimal,
        @Nullable Integer headerRow,
        @Nullable Integer firstRow,
        @Nullable Integer lastRow,
        Set<String> textColumns) {
    public static final TableOptions AUTOMATIC = new TableOptions(null, null, null, null, null, null, null, Set.of());

    public TableOptions {
        textColumns = Set.copyOf(textColumns);
    }

    public TableOptions withSheet(@Nullable String sheet) {
        return new TableOptions(sheet, encoding, separator, decimal, headerRow, firstRow, lastRow, textColumns);
    }

    public TableOptions withEncoding(@Nullable Charset encoding) {
        return new TableOptions(sheet, encoding, separator, decimal, headerRow, firstRow, lastRow, textColumns);
    }

    public TableOptions withSeparator(@Nullable Separator separator) {
        return new TableOptions(sheet, encoding, separator, decimal, headerRow, firstRow, lastRow, textColumns);
    }

    public TableOptions withDecimal(@Nullable DecimalMark decimal) {
        return new TableOptions(sheet, encoding, separator, decimal, headerRow, firstRow, lastRow, textColumns);
    }

    public TableOptions withRows(@Nullable Integer headerRow, @Nullable Integer firstRow, @Nullable Integer lastRow) {
        return new TableOptions(sheet, encoding, separator, decimal, headerRow, firstRow, lastRow, textColumns);
    }

    public TableOptions withTextColumns(Set<String> textColumns) {
        return new TableOptions(sheet, encoding, separator, decimal, headerRow, firstRow, lastRow, textColumns);
    }
}
