package org.sojourn.export.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.core.model.setup.ReportSection;
import org.sojourn.core.model.setup.ReportSetup;
import org.sojourn.export.ExportSource;
import org.sojourn.export.report.document.Block;
import org.sojourn.export.report.document.Report;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.io.project.Samples;
import org.sojourn.testing.Projects;

class ReportsTest {
    /** By hand: 10 years alive at 0.5 or 0.6 QALYs, so the drug adds 1 QALY for 5,000. */
    private static final Project SMALL = Projects.cohort(
            """
            'settings': {'horizon': 10, 'currency': 'GBP'},
            'strategies': [{'name': 'usual'}, {'name': 'drug', 'start_values': {'cost': 'price'}}],
            'parameters': [
              {'name': 'price', 'label': 'Price', 'value': 5000, 'low': '0.5 * base', 'high': '5 * base',
               'distribution': 'uniform(4000, 6000)', 'source': 'A list'},
              {'name': 'gain', 'value': '1 / 10'}],
            'states': [{'name': 'alive', 'values': {'qaly': 'by_strategy(usual = 0.5, drug = 0.5 + gain)'}}],
            'psa': {'draws': 100, 'seed': 7}""");

    @Test
    void transitionsHaveTheirValuesInTheFirstCycleAndWarningsTheirLabels() {
        Reading paper = Reading.of(Reading.only(
                Samples.named("heemod-paper").open().orElseThrow(), ReportSection.INPUTS, ReportSection.SCENARIOS));
        // By hand: 0.25, half of it, and 1 - exp(-(1 / 5)^1.5); the life table's row for men of 20 to 24.
        assertThat(paper.rows("Transitions"))
                .contains(
                        "No symptoms → No symptoms | C | ",
                        "No symptoms → Symptoms | p_disease | No treatment: 0.25\nDrug: 0.125\nSurgery: 0.08556",
                        "No symptoms → Dead | p_death_all | 0.00046");
        assertThat(paper.prose())
                .contains("value in the first cycle is given where")
                .contains("Scenario “Whole population, with new cases”: State “Symptoms”, Hospital costs: ");
    }

    @Test
    void aTransitionThatDiffersBetweenPatientsHasNoOneValue() {
        Project project = Projects.cohort(
                """
                        'settings': {'horizon': 2}, 'strategies': [{'name': 'usual'}],
                        'parameters': [{'name': 'risk', 'value': 0.1}], 'states': [{'name': 'alive'}, {'name': 'dead'}],
                        'trackers': [{'name': 'events', 'initial': 1}],
                        'transitions': [{'from': 'alive', 'to': 'dead', 'rate': 'risk * (1 + events)'}]""");
        Transition move = project.transitions().get(0);
        FirstCycle first = new FirstCycle(project);
        assertThat(first.of(move)).isEmpty();
        assertThat(first.of(move.withFormula(Formula.of("2 * risk")))).isEqualTo("0.2");
    }

    static Stream<String> samples() {
        return Samples.ALL.stream().map(Samples.Sample::name);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void everySampleHasEachSectionThatItHasSomethingFor(String name) {
        Project sample = Samples.named(name).open().orElseThrow();
        Project project = sample.withPsa(sample.psa().withDraws(60)).withSetting(Setting.PATIENTS, "50");
        Checked<Report> report = Reports.of(ExportSource.of(project));
        assertThat(report.problems())
                .noneMatch(problem -> problem.message().contains("left out")
                        || problem.place().equals(ReportSetup.PLACE));
        Reading reading = new Reading(report.orElseThrow());
        assertThat(reading.sections())
                .containsSubsequence(
                        "Summary",
                        "The question",
                        "The model",
                        "Methods",
                        "Inputs",
                        "Base case",
                        "Breakdowns",
                        "Checks",
                        "Warnings")
                .endsWith("CHEERS 2022 checklist");
        assertThat(reading.sections().contains("Scenarios"))
                .isEqualTo(!project.scenarios().isEmpty());
        assertThat(reading.sections().contains("Subgroups")).isEqualTo(project.population() != null);
        assertThat(reading.report().all(Block.Illustration.class))
                .isNotEmpty()
                .allMatch(picture -> picture.description().length() > 10);
        String inputs = String.join("\n", reading.rows("Parameters"));
        project.parameters().forEach(parameter -> assertThat(inputs)
                .contains(
                        parameter.name(),
                        parameter.distribution().text(),
                        parameter.about().source()));
    }

    @Test
    void statesTheResultsAndTheInputs() {
        Reading reading = Reading.of(SMALL);
        assertThat(reading.prose())
                .contains(
                        "its net benefit is £15,000 a person more",
                        "costs £5,000 more a person, which is £5,000 per QALY",
                        "the best choice changes for 1 of 1 parameter: “Price”",
                        "makes 100 draws from the inputs' distributions, with the seed 7",
                        "is the best choice in 100% of them",
                        "Budget impact. No budget is set up.");
        assertThat(reading.rows("Parameters"))
                .containsExactly(
                        "Price (price) | 5000 | 2,500 to 25,000 (0.5 * base to 5 * base) | uniform(4000, 6000) (Mean 5,000, 95% from 4,050 to 5,950) | A list",
                        "gain | 1 / 10 (= 0.1)");
    }

    @Test
    void theMethodsFollowTheSettings() {
        Project project = Reading.only(SMALL, ReportSection.METHODS);
        assertThat(Reading.of(project).prose())
                .contains("10 cycles of 1 year", "A half-cycle correction is applied", "Nothing is discounted.");
        assertThat(Reading.of(project.withSetting(Setting.CYCLE_LENGTH, "1/4")
                                .withSetting(Setting.COUNTING, "end")
                                .withSetting(Setting.DISCOUNTING, "continuous")
                                .withSetting(Setting.DISCOUNT_AT, "start")
                                .withSetting(Setting.DISCOUNT_COSTS, "0.0375")
                                .withSetting(Setting.DISCOUNT_EFFECTS, "0.01 * (years < 5)"))
                        .prose())
                .contains(
                        "40 cycles of 3 months",
                        "at the end of each cycle, with no half-cycle correction",
                        "3.75% a year for",
                        "given by the formula 0.01 * (years < 5) for QALYs",
                        "compound continuously",
                        "discounted from its start");
    }

    @Test
    void aTreeHasItsPictureAndNoClock() {
        Reading reading = Reading.of(Projects.workedCase("tree-screening"));
        assertThat(reading.prose())
                .contains("A decision tree has no clock", "Nothing is discounted.")
                .doesNotContain("fault in Sojourn");
        assertThat(reading.report().all(Block.Illustration.class).get(0).caption())
                .isEqualTo("The decision tree.");
        assertThat(reading.rows("The decision tree")).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cohort-frontier-single",
                "cohort-frontier-extended",
                "cohort-log-odds",
                "cohort-psa-samples",
                "survival-fits"
            })
    void unusualModelsHaveWholeReports(String name) {
        Project project = Projects.workedCase(name);
        Reading reading = Reading.of(project.withPsa(project.psa().withDraws(60)));
        assertThat(reading.prose()).doesNotContain("fault in Sojourn", "NaN");
        assertThat(reading.sections()).contains("Base case");
    }

    @Test
    void anAnalysisThatFailsSaysWhyAndTheRestArrives() {
        Checked<Report> report = Reports.of(
                ExportSource.of(SMALL.changeParameter(0, price -> price.withDistribution(Formula.of("beta(-1, 2)")))));
        assertThat(report.problems()).anyMatch(problem -> problem.message().startsWith("The PSA is left out."));
        Reading reading = new Reading(report.orElseThrow());
        assertThat(reading.prose()).contains("The PSA could not be run. Parameter “Price”, distribution:");
        assertThat(reading.rows("Incremental analysis")).hasSize(2);
        assertThat(reading.rows("Checks")).isNotEmpty();
    }

    @Test
    void aFaultInOneSectionIsReportedThere() {
        ExportSource material = ExportSource.of(SMALL);
        Draft draft = new Draft(material, material.baseCase().orElseThrow());
        draft.section(ReportSection.PSA, failing -> {
            throw new IllegalStateException("on purpose");
        });
        assertThat(draft.finish().get(1).toString()).contains("could not be finished", "on purpose");
        assertThat(draft.failures().toList()).hasSize(1);
    }

    @Test
    void aModelThatDoesNotRunHasNoReport() {
        assertThat(Reports.of(ExportSource.of(SMALL.withSetting(Setting.HORIZON, "unknown")))
                        .failed())
                .isTrue();
    }

    @Test
    void warningsCannotBeLeftOut() {
        Reading reading =
                Reading.of(Reading.only(Samples.named("heemod-paper").open().orElseThrow()));
        assertThat(reading.sections()).containsExactly("Warnings", "About this report");
        assertThat(reading.prose()).contains("state_time", "Base case. The author left it out.");
    }

    @Test
    void usesTheDrawsThatItIsGiven() {
        Psa earlier = Projects.psa(SMALL, 77, 1).orElseThrow();
        Reading reading =
                new Reading(Reports.of(ExportSource.of(SMALL).reusing(earlier)).orElseThrow());
        assertThat(reading.prose()).contains("Over 77 draws of the PSA");
        assertThat(reading.rows("Checks")).anyMatch(row -> row.contains("After 77 draws"));
    }

    @Test
    void theChecklistSaysWhereEachItemIs() {
        Project project = Reading.only(
                SMALL, ReportSection.QUESTION, ReportSection.METHODS, ReportSection.BASE_CASE, ReportSection.CHEERS);
        project = Reading.writing(
                Reading.writing(project, AuthorText.PERSPECTIVE, "The payer's."), AuthorText.FUNDING, "None.");
        assertThat(Reading.of(project).rows("The CHEERS"))
                .hasSize(28)
                .contains(
                        "5 | Population | Not yet written",
                        "8 | Perspective | Section 1.2",
                        "9 | Time horizon | Not yet written (Section 2.1 has only what the model's settings say)",
                        "22 | Parameters | Not in this report",
                        "23 | Main results | Section 3",
                        "27 | Funding | Written, but not in this report");
    }

    @Test
    void everyPassageIsPrintedAndSurvivesSaving() {
        Project project = SMALL;
        for (AuthorText passage : AuthorText.values()) {
            project = Reading.writing(project, passage, "On " + passage.key() + ".");
        }
        Reading reading = Reading.of(project.withTitle("A title"));
        for (AuthorText passage : AuthorText.values()) {
            assertThat(reading.prose() + reading.report().facts()).contains("On " + passage.key() + ".");
        }
        assertThat(reading.rows("The CHEERS")).allMatch(row -> row.contains("| Section") || row.endsWith("First page"));
        Project trimmed = Reading.only(project, ReportSection.PSA);
        assertThat(ProjectFiles.parse(ProjectFiles.toJson(trimmed), "saved").orElseThrow())
                .isEqualTo(trimmed);
    }

    @Test
    void theHashIsThatOfTheSavedFile(@TempDir Path folder) throws Exception {
        Project project = Reading.only(SMALL.withTitle("état"));
        Path file = folder.resolve("saved.sojourn");
        ProjectFiles.save(project, file);
        String hash =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file)));
        assertThat(Reading.of(project).report().facts())
                .contains(new Report.Fact("Project SHA-256", hash), new Report.Fact("Random seed", "7"));
    }

    @Test
    void theDiagramOfAMonthlyModelSaysThatItsFiguresAreYearly() {
        Reading reading =
                Reading.of(Reading.only(SMALL.withSetting(Setting.CYCLE_LENGTH, "1/12"), ReportSection.MODEL));
        assertThat(reading.report().all(Block.Illustration.class))
                .singleElement()
                .asString()
                .contains("cost and effect for a year in it")
                .doesNotContain("cut short");
    }
}
