package org.sojourn.io.lifetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.io.table.TableFile;
import org.sojourn.io.table.TableOptions;

/** The small tables are made up, in the publishers' shapes. Rates become probabilities as 1 - exp(-m), worked in R. */
class LifeTablesTest {
    private static final String HMD =
            """
            Utopia, Life tables (period 1x1), Females\tLast modified: 01 Jan 2024

              Year    Age       mx       qx    ax      lx     dx      Lx      Tx     ex
              2019    108   0.50000  0.40000  0.50      10      4       8      14   1.40
              2019    109         .        .     .       .      .       .       .      .
              2019   110+   0.80000  1.00000  1.25       3      3       4       4   1.25
              2020    108   0.60000  0.46000  0.50      10      4       8      14   1.40
            """;

    @Test
    void theHmdStacksItsPeriodsAndEndsInAnOpenBand() {
        LifeTables tables = find(HMD).orElseThrow();
        assertThat(tables.periods()).containsExactly("2020", "2019");
        assertThat(tables.table(null).problems().toString()).contains("error", "2020, 2019");
        Checked<DataTable> table = tables.table("2019");
        assertThat(qx(table, "female", 108)).isEqualTo(0.4);
        assertThat(qx(table, "female", 110)).isCloseTo(0.5506710359, within(1e-9));
        assertThat(table.problems().toString()).contains("Age 109 has no figure");
        assertThat(table.orElseThrow().about().source()).contains("Human Mortality Database", "Utopia", "2019");
    }

    @Test
    void theOnsSetsTheSexesSideBySide() {
        Checked<DataTable> table = only(
                """
                National Life Tables, Utopia, based on data for the years 2001-2003
                Males;;;;Females;;
                age;mx;qx;;age;mx;qx
                0;0,0051;0,005;;0;0,0041;0,004
                1;0,0011;0,001;;1;0,0021;0,002
                """);
        assertThat(qx(table, "male", 1)).isEqualTo(0.001);
        assertThat(qx(table, "female", 0)).isEqualTo(0.004);
    }

    @Test
    void theNchsHasNoRateForItsLastAgeButAnExpectancy() {
        Checked<DataTable> table = only(
                """
                "Table 3. Life table for females: Utopia, 2018",,,,
                Age (years),Probability of dying,Number surviving,Total number of person-years,Expectation of life
                ,qx,lx,Tx,ex
                99–100,0.3,1000,2250,2.25
                100 and over,1,700,1400,2
                "SOURCE: NCHS, made up.",,,,
                """);
        assertThat(qx(table, "female", 99)).isEqualTo(0.3);
        assertThat(qx(table, "female", 100)).isCloseTo(0.3934693403, within(1e-9));
    }

    @Test
    void theWhoIsReadFromItsRates() {
        Checked<DataTable> table = only(
                """
                ,,2019,2019
                Indicator,Age Group, Both sexes, Male
                nMx - age-specific death rate, &lt;1 year,0.04,0.05
                nMx - age-specific death rate, 85+ years,0.2,0.5
                nqx - probability of dying, 85+ years,1,1
                """);
        assertThat(qx(table, "both", 0)).isCloseTo(0.03921056085, within(1e-9));
        assertThat(qx(table, "male", 85)).isCloseTo(0.3934693403, within(1e-9));
    }

    @Test
    void aWideBandsProbabilityIsSpreadOverItsYears() {
        assertThat(qx(only("age,sex,qx\n60-61,M,0.19\n62-63,M,0.36"), "male", 62))
                .isCloseTo(0.2, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            age,cost/1,2                  | No life table was found
            age,qx/60,8.4/61,9.1          | line 2: qx is 8.4
            age,qx/60,0.1/60,0.2          | line 3: Age 60 comes twice
            age,qx/0,0.1/01-Apr,0.2       | line 3: "01-Apr" is not an age
            age,qx/0,0.1/1,high           | line 3: "high" should be a number
            age,sex,qx/0,1,0.1            | The sex "1" is not known
            age,qx/0,0.1/1,0.2            | does not say which sex
            age,qx/0,0.1/5,0.2            | step by 5 years
            """)
    void saysWhatIsWrong(String lines, String expected) {
        assertThat(only(lines.replace('/', '\n')).problems().toString()).contains(expected);
    }

    /** The figures are the publishers' own. Their files are not ours to keep, so this runs only beside a copy of them. */
    @ParameterizedTest
    @CsvSource({
        "ons-uk-2020-2022.xlsx, 2020-2022, male, 60, 0.008437",
        "ons-uk-2020-2022.xlsx, 2020-2022, female, 60, 0.005405",
        "nchs-us-males-2018.xlsx, 2018, male, 60, 0.0115339",
        "who-gho-wide.csv, 2019, both, 50, 0.014009",
        "who-gho-wide.csv, 2019, both, 85, 0.209498"
    })
    void thePublishedFiles(String name, String period, String sex, int age, double expected) {
        Path file = Path.of("../shared/files/life-tables", name);
        assumeTrue(Files.exists(file), "Skipped: there is no " + file);
        Checked<LifeTables> tables = TableFile.open(file).then(open -> LifeTables.find(open, TableOptions.AUTOMATIC));
        assertThat(qx(tables.then(found -> found.table(period)), sex, age)).isCloseTo(expected, within(5e-7));
    }

    private static Checked<LifeTables> find(String text) {
        return LifeTables.find(TableFile.ofText(text, "table.txt"), TableOptions.AUTOMATIC);
    }

    private static Checked<DataTable> only(String text) {
        return find(text).then(tables -> tables.table(null));
    }

    private static double qx(Checked<DataTable> read, String sex, int age) {
        DataTable table = read.orElseThrow();
        assertThat(table.columnNames()).containsExactly("age", "sex", "qx");
        return IntStream.range(0, table.rowCount())
                .filter(row -> table.columns().get(0).number(row) == age
                        && sex.equals(table.columns().get(1).text(row)))
                .mapToDouble(table.columns().get(2)::number)
                .findFirst()
                .orElseThrow();
    }
}
