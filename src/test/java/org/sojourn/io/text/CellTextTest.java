package org.sojourn.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.io.table.TableFile;
import org.sojourn.io.table.TableOptions;

class CellTextTest {
    @Test
    void splitsWhatExcelCopies() {
        assertThat(TextBlock.split("a\t\"two\nlines\"\t\r\n\"male\"\r\n"))
                .containsExactly(List.of("a", "two\nlines", ""), List.of("\"male\"", "", ""));
        assertThat(TextBlock.split("")).isEmpty();
    }

    @Test
    void aCopiedBlockPastesUnchanged() {
        List<List<String>> block = List.of(List.of("\"male\"", "a\tb", ""), List.of("\"", " x == \"y\"", "\n"));
        assertThat(TextBlock.split(TextBlock.join(block))).isEqualTo(block);
    }

    @Test
    void csvTextIsNeitherRunNorLost() throws IOException {
        DataTable table = DataTable.of(
                "t",
                Column.ofTexts("=name", List.of("=1+1", "'@x", "\"); x", "état 1")),
                Column.ofNumbers("value", -1, 0.1 + 0.2, Double.NaN, 1e-9));
        StringWriter csv = new StringWriter();
        new CsvWriter(csv).table(table);
        assertThat(csv.toString())
                .isEqualTo("'=name,value\n'=1+1,-1\n''@x,0.30000000000000004\n\"\"\"); x\",\nétat 1,1e-9\n");
        assertThat(TableFile.ofText(csv.toString(), "t")
                        .read(TableOptions.AUTOMATIC)
                        .orElseThrow()
                        .table())
                .isEqualTo(table);
    }
}
