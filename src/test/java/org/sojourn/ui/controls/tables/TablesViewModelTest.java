package org.sojourn.ui.controls.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.io.text.DecimalMark;
import org.sojourn.testing.Projects;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.SheetEdits;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.FakeDialogs;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class TablesViewModelTest {
    private static final String LIFE_TABLE = "age,sex,qx\n60,male,0.1\n61,male,0.2\n60,female,0.05\n61,female,0.1\n";

    private final FakeDialogs dialogs = new FakeDialogs();
    private final Workspace workspace =
            Workspaces.of(Samples.named("hip-replacement").open().orElseThrow(), dialogs);
    private final TablesViewModel model = workspace.shared(TablesViewModel.class, TablesViewModel::new);
    private final SheetEdits edits = new SheetEdits(workspace, new TableCells(model));
    private final TableImport importing = TableImport.of(workspace);

    @Test
    void aBlockPastedIntoANewTableNamesItsColumnsAndShowsItsOwnDecimalMark() {
        model.addTable();
        edits.paste(Selection.of(0, 0), "dose\tarm\tcost\n0,5\tA\t1,250\nNA\t'007\t3,5%\n");
        assertThat(table().columns())
                .containsExactly(
                        Column.ofNumbers("dose", 0.5, Double.NaN),
                        Column.ofTexts("arm", List.of("A", "007")),
                        Column.ofNumbers("cost", 1.25, 0.035));
    }

    @Test
    void editingACellDoesNotDependOnTheLocale() {
        Locale usual = Locale.getDefault(Locale.Category.FORMAT);
        Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
        try {
            edits.type(0, 2, "1,125");
            edits.type(12, 2, "1,125");
            edits.paste(Selection.of(1, 2), edits.copy(Selection.of(0, 2)));
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, usual);
        }
        assertThat(IntStream.of(0, 1, 12).mapToObj(table().columns().get(2)::number))
                .containsOnly(1.125);
    }

    @Test
    void rowsAndColumnsComeAndGo() {
        DataTable before = table();
        model.insertRow(1);
        model.insertColumn(1);
        assertThat(table().columns().get(0).numbers()).startsWith(35, Double.NaN, 35);
        assertThat(table().columnNames()).containsExactly("age", "column_4", "male", "value");
        model.deleteRows(1, 1);
        model.deleteColumns(1, 1);
        assertThat(table()).isEqualTo(before);
    }

    @Test
    void aColumnInUseIsRenamedInFormulasAndNotDeletedUnasked() {
        model.renameColumn(1, "man");
        assertThat(Named.find(workspace.project().parameters(), "p_dead")
                        .orElseThrow()
                        .value()
                        .text())
                .contains("man = male");
        model.deleteColumns(1, 1);
        assertThat(dialogs.said()).singleElement().asString().contains("p_dead");
        assertThat(table().columnNames()).contains("man");
    }

    @Test
    void anAmbiguousImportWaitsForItsAnswer() {
        importing.paste("arm;cost\nA;1,200\n");
        importing.accept();
        assertThat(workspace.project().tables()).hasSize(1);
        importing.changeOptions(options -> options.withDecimal(DecimalMark.POINT));
        importing.accept();
        assertThat(table())
                .isEqualTo(DataTable.of("pasted", Column.ofTexts("arm", List.of("A")), Column.ofNumbers("cost", 1200)));
    }

    @Test
    void replacingKeepsTheTablesNameAndLabel(@TempDir Path folder) throws IOException {
        String label = table().about().label();
        dialogs.willChoose(Files.writeString(folder.resolve("2024.csv"), "age,male,value\n0,0,0.5\n"));
        importing.chooseFileFor("mortality");
        importing.accept();
        assertThat(workspace.project().tables()).hasSize(1);
        assertThat(table().rowCount()).isOne();
        assertThat(table().about()).isEqualTo(new About(label, "", "2024.csv"));
    }

    @Test
    void aFileThatCannotBeOpenedIsAMessage(@TempDir Path folder) {
        dialogs.willChoose(folder.resolve("gone.csv"));
        TableImport.chooseFile(workspace);
        assertThat(dialogs.said()).singleElement().asString().contains("gone.csv", "no such file");
        assertThat(importing.reading().get()).isFalse();
    }

    /** By hand: 0.9 × 0.8 of men and 0.95 × 0.9 of women live from 60 to 62, whatever the cycles. */
    @ParameterizedTest
    @CsvSource({
        "PROBABILITY, 1, male, 0.72",
        "PROBABILITY, 1/12, female, 0.855",
        "PROBABILITY, 2, men and women, 0.7875",
        "RATE, 1/4, male, 0.72"
    })
    void backgroundMortalityFitsTheCycleLength(Transition.Kind kind, String cycleLength, String sex, double survivors) {
        Transition death = Transition.of(
                "alive",
                "dead",
                kind,
                Formula.of(kind == Transition.Kind.RATE ? "r_death_background" : "p_death_background"));
        workspace.document().edit("Start", old -> Project.empty(ModelType.COHORT)
                .withSetting(Setting.HORIZON, "2")
                .withSetting(Setting.CYCLE_LENGTH, cycleLength)
                .withStrategies(List.of(Strategy.named("only")))
                .withOutcomes(List.of(Outcome.of("deaths", Outcome.Role.COST), Outcome.of("qaly", Outcome.Role.EFFECT)))
                .withStates(List.of(
                        State.named("alive"), State.named("dead").withEntryValues(Map.of("deaths", Formula.of(1)))))
                .withTransitions(List.of(death)));
        importing.paste(LIFE_TABLE);
        importing.accept();
        model.addMortality("60", sex, false);
        assertThat(BaseCase.run(workspace.project(), Work.ONE_THREAD)
                        .orElseThrow()
                        .incremental()
                        .of(0)
                        .cost())
                .isCloseTo(1 - survivors, within(1e-12));
    }

    /** A fifth of men aged 61 die within the year, at a constant hazard: each lives 0.2 / -log(0.8) of it on average. */
    @Test
    void aPartitionedModelGetsACurve() {
        workspace.document().edit("Start", old -> Project.empty(ModelType.PARTITIONED_SURVIVAL)
                .withSetting(Setting.HORIZON, "1")
                .withSetting(Setting.CYCLE_LENGTH, "1/100")
                .withStrategies(List.of(Strategy.named("only")))
                .withOutcomes(List.of(Outcome.of("cost", Outcome.Role.COST), Outcome.of("years", Outcome.Role.EFFECT)))
                .withStates(List.of(
                        State.named("alive")
                                .withCurve(Formula.of("background_survival"))
                                .withValues(Map.of("years", Formula.of(1))),
                        State.named("dead"))));
        importing.paste(LIFE_TABLE);
        importing.accept();
        model.addMortality("61", "male", false);
        assertThat(BaseCase.run(workspace.project(), Work.ONE_THREAD)
                        .orElseThrow()
                        .incremental()
                        .of(0)
                        .effect())
                .isCloseTo(0.2 / -Math.log(0.8), within(1e-6));
    }

    @Test
    void theStartingAgeMustStandStill() {
        importing.paste(LIFE_TABLE);
        importing.accept();
        BackgroundMortality mortality = model.mortality().orElseThrow();
        assertThat(mortality.suggestedAge()).isEqualTo("age0");
        assertThat(mortality.objectionToAge("p_dead")).isPresent();
        assertThat(mortality.objectionToAge("age0 + years")).isPresent();
    }

    private DataTable table() {
        return model.table().orElseThrow();
    }

    @Test
    void asAFloorNobodyOutlivesTheLifeTable() {
        Project starter = Starters.of(ModelType.PARTITIONED_SURVIVAL);
        Project floored = BackgroundMortality.asFloor(
                Parameters.added(starter, Parameter.of("background", Formula.of("exponential(2)"))));
        // Both strategies' hazards are lower, so each follows exp(-2 t) and nobody is ever progressed.
        BaseCase base = Projects.run(floored);
        for (int strategy = 0; strategy < 2; strategy++) {
            assertThat(base.breakdown(strategy).members(0, 12)).isCloseTo(Math.exp(-2), within(1e-9));
            assertThat(base.breakdown(strategy).members(1, 12)).isCloseTo(0, within(1e-9));
        }
    }
}
