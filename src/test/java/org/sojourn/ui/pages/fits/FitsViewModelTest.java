package org.sojourn.ui.pages.fits;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.survival.FamilyChoice;
import org.sojourn.core.analysis.survival.Partition;
import org.sojourn.core.edit.Floors;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.survival.FitFigures;
import org.sojourn.presentation.survival.FitTables;
import org.sojourn.testing.Projects;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.FakeDialogs;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class FitsViewModelTest {
    private static final Project ONCOLOGY = Samples.named("oncology").open().orElseThrow();

    private final Workspace workspace =
            Workspaces.of(Starters.of(ModelType.COHORT).withTables(ONCOLOGY.tables()));

    @Test
    void aDraftComparesEveryFamilyAndLeavesTheProjectAlone() {
        Project before = workspace.project();
        FitsViewModel model = watching(workspace);
        model.setFirst("os_months");
        model.change("", fit -> fit.withWhere(Formula.of("arm == 'chemo'")));

        assertThat(FitForm.of(model.fit()))
                .isEqualTo(new FitForm(FitMethod.Kind.SURVIVAL, "os_months", "os_event", "", TimeUnit.MONTHS));
        assertThat(model.study().orElseThrow().candidates())
                .hasSize(12)
                .allMatch(candidate -> candidate.curve().isPresent());
        model.pick(FamilyChoice.of(Family.LOGLOGISTIC));
        // R: AIC(survreg(Surv(os_months, os_event) ~ 1, subset = arm == "chemo", dist = "loglogistic"))
        assertThat(model.chosen().orElseThrow().estimates().orElseThrow().aic()).isCloseTo(1230.919, within(1e-3));
        assertThat(workspace.project()).isSameAs(before);
    }

    @Test
    void aLinearRegressionSaysHowEachCoefficientIsRead() {
        FitsViewModel model = watching(workspace);
        model.startDraft(FitMethod.Kind.LINEAR);
        model.setFirst("os_months");
        model.change("", fit -> fit.withCovariates(List.of("arm")));

        var table = FitTables.coefficients("", model.made().orElseThrow().orElseThrow());
        int readAs = table.headers().indexOf("Read as");
        assertThat(table.rows()).map(row -> row.get(readAs).text()).containsExactly("mean", "difference");
    }

    @Test
    void usingAFitForOneStrategyKeepsTheOthersFormulaAndIsOneUndo() {
        Project before = workspace.project();
        FitsViewModel model = watching(workspace);
        model.use(spot(model, "For Well → Sick").onlyFor(before.strategies().get(0)));

        assertThat(workspace.project().transitions().get(0).formula().text())
                .isEqualTo(
                        "by_strategy(usual_care = compute_surv(pfs_usual_care_curve, state_time), new_treatment = hr_to_prob(hr_treatment, p_sick))");
        assertThat(Projects.errors(workspace.project())).isEmpty();
        assertThat(model.isInUse()).isTrue();
        workspace.document().undo();
        assertThat(workspace.project()).isEqualTo(before);
        assertThat(model.isDraft()).isTrue();
    }

    @Test
    void aLaterFloorTakesTheEarlierOnesPlace() {
        assertThat(Floors.under(Formula.of("max_hazard(os, background)"), "older", Set.of("background"), List.of("a"))
                        .text())
                .isEqualTo("max_hazard(os, older)");
    }

    @Test
    void eachScenarioGivesWhatSwitchingTheFamilyWould() {
        // A state that names the fit directly must follow too.
        Workspace oncology = Workspaces.of(
                ONCOLOGY.changeState(1, state -> state.withCurve(Formula.of("apply_af(os_loglogistic, 1.5)"))));
        FitsViewModel model = watching(oncology);
        model.select(1);
        model.makeScenarios();
        model.makeScenarios();
        model.change("", fit -> fit.withWhere(Formula.NONE));
        Project with = oncology.project();
        assertThat(with.scenarios()).hasSize(ONCOLOGY.scenarios().size() + 10);

        model.setFamily(FamilyChoice.of(Family.GOMPERTZ));
        Project scenario = Variant.of(with)
                .withScenario("os_loglogistic_gompertz")
                .orElseThrow()
                .project();
        assertThat(Partition.of(scenario, 1).orElseThrow())
                .isEqualTo(Partition.of(oncology.project(), 1).orElseThrow())
                .isNotEqualTo(Partition.of(with, 1).orElseThrow());
    }

    @Test
    void everyKindOfFitCanBeMadeAndDeleted() {
        FakeDialogs dialogs = new FakeDialogs();
        Workspace asking = Workspaces.of(workspace.project(), dialogs);
        FitsViewModel model = watching(asking);
        for (FitMethod.Kind kind : FitMethod.Kind.values()) {
            model.startDraft(kind);
            model.setFirst(kind == FitMethod.Kind.MULTINOMIAL ? "arm" : "os_months");
            model.use(Use.NEW_PARAMETER);
        }
        assertThat(Named.names(asking.project().fits())).containsExactly("os_fit", "os_km", "os_fit_2", "arm_fit");
        assertThat(Projects.errors(asking.project())).isEmpty();
        dialogs.willAnswer("Delete");
        model.delete();
        assertThat(asking.project().fits()).hasSize(3);
        assertThat(dialogs.said()).singleElement().asString().contains("arm_predicted");
    }

    @Test
    void aFamilyThatFailedCannotBeUsed() {
        DataTable ties =
                DataTable.of("t", Column.ofNumbers("years", 1, 1, 1, 2, 3), Column.ofNumbers("event", 1, 1, 1, 0, 0));
        Workspace few = Workspaces.of(workspace.project().withTables(List.of(ties)));
        FitsViewModel model = watching(few);
        model.pick(FamilyChoice.of(Family.SPLINE));
        model.use(Use.NEW_PARAMETER);
        assertThat(model.canUse()).isFalse();
        assertThat(few.project().fits()).isEmpty();
        FitFigures figures = new FitFigures(model.study().orElseThrow(), model.chosen(), true);
        for (Figure figure : List.of(figures.survival(), figures.hazard(), figures.logCumulativeHazard())) {
            assertThat(figure.table().rows()).isNotEmpty();
        }
    }

    @Test
    void pastedPointsAreReadAsDigitisersAndSpreadsheetsWriteThem() {
        for (String points : List.of(
                "0, 1\n6, 0.8\n12, 0.5",
                "time;survival\n0;100\n6,0;80\n12;50,0",
                "0\t1\n6\t0,8\n12\t0,5",
                "0,1\n6,0.8\n12,0.5")) {
            DataTable table = new Rebuilding(points, "0 10", "", TimeUnit.MONTHS, Locale.UK)
                    .rebuild()
                    .orElseThrow()
                    .table();
            assertThat(table.column("months").orElseThrow().numbers())
                    .containsExactly(6, 6, 12, 12, 12, 12, 12, 12, 12, 12);
            assertThat(Arrays.stream(table.column("event").orElseThrow().numbers())
                            .sum())
                    .isEqualTo(5);
        }
        assertThat(new Rebuilding("0 1\n6 0.8 3", "0 10", "", TimeUnit.MONTHS, Locale.UK)
                        .rebuild()
                        .problems())
                .singleElement()
                .asString()
                .contains("Row 2 of the curve");
    }

    private Use spot(FitsViewModel model, String title) {
        return Use.offered(workspace.project(), model.study().orElseThrow()).stream()
                .filter(use -> use.title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    private static FitsViewModel watching(Workspace workspace) {
        FitsViewModel model = new FitsViewModel(workspace);
        model.analysis().watch();
        return model;
    }
}
