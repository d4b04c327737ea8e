package org.sojourn.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.model.About;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.io.text.DecimalMark;

class TextTablesTest {
    private static final List<Column> CLEAN = List.of(
            Column.ofNumbers("age", 60, 65, 70),
            Column.ofTexts("site", List.of("Zürich", "St Ives", "York")),
            Column.ofNumbers("cost", 1200.5, Double.NaN, -30));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "age,site,cost\n60,Zürich,1200.5\n65,St Ives,\n70,York,-30",
                "age;site;cost\r\n60;Zürich;1.200,50 €\r\n65;St Ives;NA\r\n70;York;−30 €\r\n;;\r\n",
                "age\tsite\tcost\t\n60\t Zürich\u00a0\t1 200,5\t\n\n65\tSt Ives\t#N/A\t\n70\tYork\t(30)\t\n",
                "sep=;\nage;site;cost\n60;Zürich;1200.5\n65;St Ives;.\n70;York;-30",
                "Costs, by age\nExported,2024\n\nage, site, cost\n60, Zürich, \"£1,200.50\"\n65, St Ives,\n70, York, -£30\n\nSource: accounts, 2020",
                "Table 1,,\n,,\nage,site,cost\n(years),,(GBP)\n60,Zürich,1200.5\n65,St Ives,-\n70,York,-30\nTotal,,1170.5\nAll figures are rounded,,",
                "Who,,What\nage,site,cost\n60,Zürich,1200.5\nage,site,cost\n65,St Ives,NA\n70,York,-30",
                "Costs\n\n  age  site       cost\n   60  Zürich   1200,5\n   65  St Ives\n   70  York        -30\n",
                "\"age\" \"site\" \"cost\"\n60 \"Zürich\" 1200.5\n65 \"St Ives\" NA\n70 \"York\" -30",
                "| age | site | cost |\n| --- | --- | ---: |\n| 60 | Zürich | 1200.5 |\n| 65 | St Ives | |\n| 70 | York | -30 |"
            })
    void eachWayOfSavingGivesTheCleanTable(String text) {
        assertThat(read(text, TableOptions.AUTOMATIC).checked().orElseThrow().columns())
                .isEqualTo(CLEAN);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void soDoesEachEncoding(String encoding, @TempDir Path folder) throws IOException {
        String text = "age,site,cost\n60,Zürich,1200.5\n65,St Ives,\n70,York,-30";
        Path file = Files.write(folder.resolve("costs.csv"), text.getBytes(Charset.forName(encoding)));
        DataTable table = TableFile.open(file)
                .then(open -> open.read(TableOptions.AUTOMATIC))
                .orElseThrow()
                .table();
        assertThat(table).isEqualTo(new DataTable("costs", About.NONE, CLEAN));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            a;b/1;1,200/2;3,400           | error: file t, line 2, column b: "1,200" is 1200 with a decimal point, and 1.2
            a;b/1;1.200/2;3               | error: file t, line 2, column b
            cost/1,200/3,400              | error: file t, line 2, column cost
            a;b/1;1,5/2;2.5               | error: file t, line 2, column b: "1,5" has a decimal comma
            a,b/1,200/2,1,300/3,5         | error: file t, line 3: This line has 3 cells
            a b c/1 2 3/4 5/6 7 8         | error: file t, line 3: This line has 2 cells
            a,b/1,2/3,4/5,6//c,d/7,8      | error: file t, line 6: A second table
            a,b/1,"2/3,4                  | line 2 is never closed
            a,b/1,2/3,about 4/5,6         | warning: file t, line 3, column b: "about 4" is not a number
            a,b/1,5%/2,7                  | "7" has no percent sign
            a,b/1,£5/2,€7                 | different currencies
            a,b/1,5 mg/2,7 mg             | "5 mg" has a unit
            a,b,c/1,2,3/4,5               | warning: file t, line 3: This line has 2 cells
            arm,n/A,1//B,lost/C,3/D,4     | error: file t, line 4: A second table
            a,b/x,1/y,2/,3                | line 4: This row holds totals
            1,2/3,4                       | No column names
            a,b/1,x/2,y/3,4               | "4" was kept as text
            a,b/x,1/y,2//Exported,2024    | line 5: This last row stands apart
            a,a/1,2                       | share a name
            a,b/x,1/y,2/Total,1.4         | not the sum of the others
            <html><table>                 | HTML
            """)
    void whatCouldBeMisreadIsNamed(String lines, String expected) {
        Checked<DataTable> read = TableFile.ofText(lines.replace('/', '\n'), "t")
                .read(TableOptions.AUTOMATIC)
                .then(TableReading::checked);
        assertThat(read.problems().toString()).contains(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            textBlock =
                    """
            a;b/0,5;1,200                       | a b / 0.5 1.2
            cost/1,5/2,25                       | cost / 1.5 / 2.25
            site/St Ives/New York               | site / 'St Ives' / 'New York'
            name,kind/a b,x/c,y                 | name kind / 'a b' 'x' / 'c' 'y'
            name,kind/a,x/b c/d,y/Note: z       | name kind / 'a' 'x' / 'b c' _ / 'd' 'y'
            Year,2024/Rows,2/t,n/1,5/2,6/3,7    | t n / 1 5 / 2 6 / 3 7
            "","x"/"1",5/"2",6                  | column_1 x / 1 5 / 2 6
            t,n/-,-/1,5                         | t n / 1 5
            Ages at entry/age/61/62             | age / 61 / 62
            arm,2019,2020/A,1,2/B,3,4           | arm 2019 2020 / 'A' 1 2 / 'B' 3 4
            Rows,2/By,me//t,n/1,2/3,4/5,6       | t n / 1 2 / 3 4 / 5 6
            x y/"1" 5 6/"2" 7 8                 | column_1 x y / 1 5 6 / 2 7 8
            id,n/12345678901234567891,1         | id n / '12345678901234567891' 1
            arm,n/A,1/B,2/Not known,            | arm n / 'A' 1 / 'B' 2 / 'Not known' _
            arm,n/A,<5/B,2/C,3                  | arm n / 'A' '<5' / 'B' 2 / 'C' 3
            arm,n/A,unknown/B,2/C,3             | arm n / 'A' 'unknown' / 'B' 2 / 'C' 3
            arm,m,n/A,,/B,1,2/C,3,4             | arm m n / 'A' _ _ / 'B' 1 2 / 'C' 3 4
            name,value/a,x + y/b,x * y/c,1/d,2  | name value / 'a' 'x + y' / 'b' 'x * y' / 'c' 1 / 'd' 2
            name,value/a,x + y/b,x * y/c,1      | name value / 'a' 'x + y' / 'b' 'x * y' / 'c' '1'
            """)
    void oddTablesLoseNoRow(String lines, String expected) {
        assertThat(shown(read(lines.replace('/', '\n'), TableOptions.AUTOMATIC).table()))
                .isEqualTo(expected);
    }

    @Test
    void optionsSettleEachDoubt() {
        TableOptions auto = TableOptions.AUTOMATIC;
        assertThat(settled("a;b\n1;1,200", auto.withDecimal(DecimalMark.COMMA))).isEqualTo("a b / 1 1.2");
        assertThat(settled("a;b\n1;1,200", auto.withDecimal(DecimalMark.POINT))).isEqualTo("a b / 1 1200");
        assertThat(settled("a,b\n1,2\n\nc,d\n7,8\n9,9", auto.withRows(4, null, 5)))
                .isEqualTo("c d / 7 8");
        assertThat(settled("a,b\n1,2", auto.withRows(0, 1, null))).isEqualTo("column_1 column_2 / 'a' 'b' / 1 2");
        assertThat(settled("id,land\n007,NA", auto.withTextColumns(Set.of("id", "land"))))
                .isEqualTo("id land / '007' 'NA'");
        assertThat(settled("a;b\n1;2", auto.withSeparator(Separator.NONE))).isEqualTo("a;b / '1;2'");
    }

    @Test
    void randomTablesSurviveEverySeparatorAndMark() {
        Random random = new Random(4);
        for (int trial = 0; trial < 200; trial++) {
            String separator = List.of(",", ";", "\t", " ", "   ").get(random.nextInt(5));
            char mark = separator.equals(",") || random.nextBoolean() ? '.' : ',';
            int rows = 1 + random.nextInt(6);
            List<Column> columns = IntStream.range(0, 2 + random.nextInt(4))
                    .mapToObj(i -> Column.ofNumbers(
                            "c" + i,
                            random.ints(rows, -99_999, 999_999)
                                    .mapToDouble(n -> n / 100.0)
                                    .toArray()))
                    .toList();
            StringBuilder text = new StringBuilder(random.nextBoolean() ? "Results\n\n" : "");
            text.append(columns.stream().map(Column::name).collect(Collectors.joining(separator)));
            IntStream.range(0, rows).forEach(row -> text.append('\n')
                    .append(columns.stream()
                            .map(column -> column.written(row).replace('.', mark))
                            .collect(Collectors.joining(separator))));
            assertThat(read(text.toString(), TableOptions.AUTOMATIC)
                            .checked()
                            .orElseThrow()
                            .columns())
                    .as("%s", text)
                    .isEqualTo(columns);
        }
    }

    @Test
    void noJumbleThrows() {
        Random random = new Random(5);
        List<String> pieces = List.of(
                "\n", "\n", ",", ",", ";", "\t", " ", "  ", "1", "2.5", "a", "Total", "\"", "NA", "(x)", "Note:", "-");
        for (int trial = 0; trial < 1500; trial++) {
            String text = random.ints(random.nextInt(25), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            Supplier<Integer> row = () -> random.nextInt(4) == 0 ? random.nextInt(6) : null;
            Checked<TableReading> read =
                    TableFile.ofText(text, "t").read(TableOptions.AUTOMATIC.withRows(row.get(), row.get(), row.get()));
            read.value().ifPresent(reading -> assertThat(reading.table().columnNames())
                    .doesNotHaveDuplicates());
        }
    }

    private static String settled(String text, TableOptions options) {
        return shown(read(text, options).checked().orElseThrow());
    }

    private static TableReading read(String text, TableOptions options) {
        return TableFile.ofText(text, "t").read(options).orElseThrow();
    }

    static String shown(DataTable table) {
        StringBuilder text = new StringBuilder(String.join(" ", table.columnNames()));
        for (int row = 0; row < table.rowCount(); row++) {
            text.append(" /");
            for (Column column : table.columns()) {
                text.append(' ')
                        .append(
                                column.isText(row)
                                        ? "'" + column.text(row) + "'"
                                        : column.isEmpty(row) ? "_" : column.written(row));
            }
        }
        return text.toString();
    }
}
