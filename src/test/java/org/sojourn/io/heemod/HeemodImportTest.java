package org.sojourn.io.heemod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Dsa;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.testing.Invocation;

class HeemodImportTest {
    private static final Path CLINIC = Path.of("src/test/resources/heemod/clinic");
    private static final Work WORK = Work.onAllCores(Progress.NONE);

    @TempDir
    Path folder;

    private static Point results(Project project) {
        return Point.of(BaseCase.run(project, WORK).orElseThrow().details().overall(), 0);
    }

    private static void assertFigures(Point point, double... costsAndEffects) {
        for (int s = 0; s < costsAndEffects.length / 2; s++) {
            assertThat(point.cost(s)).isCloseTo(costsAndEffects[2 * s], withinPercentage(1e-7));
            assertThat(point.effect(s)).isCloseTo(costsAndEffects[2 * s + 1], withinPercentage(1e-7));
        }
    }

    /** The clinic model, with more rows at the end of some of its files. */
    private Checked<Project> clinicWith(Map<String, String> rows) throws IOException {
        Files.createDirectories(folder.resolve("data"));
        try (Stream<Path> files = Files.walk(CLINIC)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.writeString(
                        folder.resolve(CLINIC.relativize(file)),
                        Files.readString(file)
                                + rows.getOrDefault(file.getFileName().toString(), ""));
            }
        }
        return HeemodImport.read(folder.resolve("REFERENCE.csv"));
    }

    /** From run_model_tabular() of heemod 1.1.0, for 1000 people. It needed p_better = 0.1 in place of the multinomial. */
    @Test
    void givesHeemodsBaseCaseAndDsa() {
        Checked<Project> read = HeemodImport.read(CLINIC);
        Project project = read.orElseThrow();
        assertThat(read.problems())
                .extracting(Problem::message)
                .hasSize(2)
                .allMatch(message -> message.contains("is now called heemod_"));
        assertThat(Named.names(project.strategies())).containsExactly("usual", "new");
        assertFigures(results(project), 2332.6257244002, 3.4658323863143, 7107.8086664586, 3.8109500014898);

        List<Dsa.Swing> swings = Model.compile(project)
                .then(model -> Dsa.run(model, WORK))
                .orElseThrow()
                .swings();
        assertFigures(
                swings.get(0).high().result(), 2189.7382119457, 3.2521623038869, 6676.3582084438, 3.5735974639487);
        assertFigures(
                swings.get(1).high().result(), 2130.7647128506, 3.4658323863143, 6699.8775090904, 3.8109500014898);
        assertFigures(swings.get(3).low().result(), 1714.4059214894, 3.9337237776296, 7726.7397553498, 4.1398320069054);

        assertThat(project.psa().draws()).isEqualTo(50);
        assertThat(project.psa().joint())
                .containsExactly(
                        new Joint.Dirichlet(List.of("p_better", "p_same"), List.of(Formula.of(10), Formula.of(90))));
        assertThat(project.outcomes().get(0).discount().text())
                .as("a rate shared by a whole column")
                .isEqualTo("dr");
        assertThat(project.parameters().get(0).about().notes()).isEqualTo("Age at the start");
    }

    /** From heemod 1.1.0. */
    @Test
    void heemodsOwnHipModelGivesItsFigures() {
        Path hip = Path.of("../shared/files/heemod-hip/REFERENCE.csv");
        if (!Files.exists(hip)) {
            System.out.println("Skipped heemod's own example, which is not part of this repository.");
        }
        assumeTrue(Files.exists(hip), "heemod's example is not here");
        Project project = HeemodImport.read(hip).orElseThrow();
        assertFigures(results(project), 708.5801137, 10.04872206, 200.4971884, 10.15044059);
        assertFigures(results(project.withPopulation(null)), 304.2667286, 14.64150826, 80.96018043, 14.68577389);
        assertThat(project.parameters().stream().filter(Parameter::hasRange)).hasSize(6);
        assertThat(Model.compile(project)
                        .then(model -> Psa.run(model, WORK))
                        .orElseThrow()
                        .draws()
                        .count())
                .isEqualTo(10);
    }

    @Test
    void demographicsInAWorkbookBecomeThePopulation() throws IOException {
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(folder.resolve("people.xlsx"))) {
            Sheet sheet = book.createSheet();
            Row heading = sheet.createRow(0);
            heading.createCell(0).setCellValue("age0");
            heading.createCell(1).setCellValue(".weights");
            for (int i = 1; i <= 2; i++) {
                Row row = sheet.createRow(i);
                row.createCell(0).setCellValue(i == 1 ? 50 : 64);
                row.createCell(1).setCellValue(i == 1 ? 3 : 1);
            }
            book.write(out);
        }
        Project project = clinicWith(Map.of("REFERENCE.csv", "demographics,people.xlsx,\n"))
                .orElseThrow();
        // heemod's DSA results at the two ages, weighted 3 to 1.
        assertFigures(
                results(project),
                0.75 * 2426.6439791175 + 0.25 * 2189.7382119457,
                0.75 * 3.6120735934236 + 0.25 * 3.2521623038869);
    }

    @Test
    void partitionedSurvivalArrivesWithItsCurves() {
        Checked<Project> read = HeemodImport.read(CLINIC.resolveSibling("curves"));
        assertThat(read.problems()).isEmpty();
        double cost = 0;
        double life = 0;
        for (int t = 1; t <= 10; t++) {
            double alive = Math.exp(-0.1 * Math.min(t, 4) - 0.2 * Math.max(0, t - 4));
            life += alive;
            cost += 50 * alive - 40 * Math.exp(-0.3 * t);
        }
        assertFigures(results(read.orElseThrow()), cost, life);
    }

    @Test
    void whatIsLeftBehindIsListedWithItsFileAndRowAndTheRestArrives() throws IOException {
        Checked<Project> read = clinicWith(Map.of(
                "REFERENCE.csv", "source,code,\ndemographics,gone.csv,\n",
                "options.csv", "colour,red\n",
                "parameters.csv",
                        "who,get_who_mr(age0),,,,\nodd,1,,,use_distribution(x),\nlost,state_years + 1,,,,\ndr,0.5,,,,\nmost,\"max(p_die, 0.1)\",,,,\nr,x$y,,,,\n",
                "transitions.csv", "new,sick,cured,0.1\n"));
        assertThat(read.problems().stream()
                        .filter(problem -> !problem.message().contains("is now called"))
                        .map(problem -> problem.place().toString()))
                .filteredOn(place -> !place.contains("gone.csv"))
                .containsExactlyInAnyOrder(
                        "file REFERENCE.csv, row 7",
                        "file options.csv, row 8",
                        "file parameters.csv, row 14, column value",
                        "file parameters.csv, row 15, column psa",
                        "file parameters.csv, row 16",
                        "file parameters.csv, row 17",
                        "file parameters.csv, row 18, column value",
                        "file parameters.csv, row 19, column value",
                        "file transitions.csv, row 10");
        assertThat(read.problems()).anyMatch(problem -> problem.place().name().contains("gone.csv"));
        Project project = read.orElseThrow();
        assertThat(Named.find(project.parameters(), "who").orElseThrow().value().text())
                .isEqualTo("get_who_mr(age0)");
        assertThat(BaseCase.run(project, WORK).failed()).isTrue();
        Project mended = project.withParameters(project.parameters().stream()
                .filter(each -> !Set.of("who", "lost", "r").contains(each.name()))
                .toList());
        assertFigures(results(mended), 2332.6257244002, 3.4658323863143);
    }

    @Test
    void theCommandWritesTheProjectAndListsWhatChanged() {
        Path out = folder.resolve("clinic.sojourn");
        Invocation run = Invocation.of("import", CLINIC + "/REFERENCE.csv", "--out", out.toString(), "--json");
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("file parameters.csv, row 4");
        assertThat(ProjectFiles.read(out).orElseThrow())
                .isEqualTo(HeemodImport.read(CLINIC).orElseThrow());
        assertThat(Invocation.of("import", CLINIC.toString(), "--out", folder + "/states.csv")
                        .status())
                .isEqualTo(2);
        assertThat(Invocation.of("import", folder + "/none.csv", "--out", out.toString())
                        .status())
                .isEqualTo(1);
    }

    @Test
    void aDecimalCommaIsNeverTakenForThousandsInSilence() throws IOException {
        Project decimal =
                clinicWith(Map.of("mortality.csv", "80,m,\"0,125\"\n")).orElseThrow();
        assertThat(decimal.tables().get(0).columns().get(2).text(4)).isEqualTo("0,125");

        Checked<Project> either = clinicWith(Map.of("mortality.csv", "80,m,\"1,125\"\n"));
        assertThat(either.orElseThrow().tables().get(0).columns().get(2).number(4))
                .isEqualTo(1125);
        assertThat(either.problems().toString()).contains("row 6, column value", "so 1,125 is 1125");
    }

    @ParameterizedTest
    @ValueSource(strings = {";", "\t"})
    void aFileWithAnotherSeparatorIsNamed(String separator) throws IOException {
        clinicWith(Map.of());
        Files.writeString(folder.resolve("data/costs.csv"), "age;cost\n50;12,5\n".replace(";", separator));
        Checked<Project> read = HeemodImport.read(folder);
        assertThat(Named.names(read.orElseThrow().tables())).containsExactly("mortality");
        assertThat(read.problems().toString()).contains("costs.csv", "separated by semicolons or tabs");
    }

    @Test
    void aFileThatIsNoModelIsRefused() throws IOException {
        assertThat(HeemodImport.read(CLINIC.resolve("states.csv"))
                        .problems()
                        .get(0)
                        .message())
                .contains("not a heemod reference file");
        Files.writeString(folder.resolve("REFERENCE.csv"), "data,file\nstate,missing.csv\n");
        Checked<Project> read = HeemodImport.read(folder);
        assertThat(read.failed()).isTrue();
        assertThat(read.problems().toString()).contains("missing.csv", "No row gives a file for tm");
    }

    /** The values in cycle 3 are worked out by hand from heemod's definitions. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '~',
            textBlock =
                    """
            discount(121, 0.1); 100
            2 * discount(100 + 33.1, r = 0.1, first = TRUE); 200
            discount(110, 0.1, period = 2); 100
            discount(110, 0.21, period = 4, linear = T); 100
            1 / discount(1.21, 0.1); 1
            heemod::prob_to_prob(0.19, from = 2); 0.1
            (markov_cycle + 1L) * (2 + (state_cycle)) ** 2; 36
            (1 + 2) %in% c(1, 3) + ("a::b" == 'a::b'); 2
            dispatch_strategy(only = 7); 7
            -log(compute_surv(define_surv_dist("exp", rate = 0.1), model_time, 12, "survival")); 3.6
            -log(1 - compute_surv(define_surv_dist("weibullPH", shape = 2, scale = 0.01) |> apply_hr(log(2), log_hr = TRUE), time = model_time, cycle_length = 2)); 0.4
            -log(compute_surv(define_surv_dist("gamma", shape = 1, scale = 6), time = model_time, type = "surv")); 0.5
            """)
    void formulasKeepTheirMeaning(String inR, double expected) {
        Problems problems = new Problems();
        Formula formula = new Translator(problems).formula(inR, Place.inFile("a", ""), Map.of());
        assertThat(problems.toList()).isEmpty();
        Project project = Project.empty(ModelType.COHORT)
                .withSetting(Setting.HORIZON, "3")
                .withSetting(Setting.COUNTING, "start")
                .withStrategies(List.of(Strategy.named("only")))
                .withOutcomes(List.of(Outcome.of("cost", Outcome.Role.COST), Outcome.of("qaly", Outcome.Role.EFFECT)))
                .withStates(List.of(State.named("all")
                        .withStateTimeLimit(1)
                        .withValues(Map.of("cost", Formula.of("ifelse(model_time == 3, " + formula + ", 0)")))));
        assertThat(results(project).cost(0)).as(formula.text()).isCloseTo(expected, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            textBlock =
                    """
            gamma(800, 80); gamma(mean = 800, sd = 80)
            lognormal(sd = 1, 5); lognormal(mean = 5, sd = 1)
            lognormal(mean = 2, sdlog = 0.1); lognormal(meanlog = log(2) - 0.1^2 / 2, sdlog = 0.1)
            triangle(1, 3); triangle(1, 3, (1 + 3) / 2)
            binomial(size = 500, .12); binomial(prob = .12, size = 500)
            """)
    void distributionsGetTheNamesOfTheirArguments(String inR, String expected) {
        assertThat(new Translator(new Problems())
                        .distribution(inR, Place.inFile("a", ""))
                        .text())
                .isEqualTo(expected);
    }
}
