package org.sojourn.ui.pages.settings;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.traps.Review;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Tracker;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.Transition.Kind;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.FakeDialogs;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class TypeChangeTest {
    private static final Project COHORT = Starters.of(ModelType.COHORT);

    @Test
    void aCohortBecomesAMicrosimulationAndBackWithNothingLost() {
        TypeChange there = TypeChange.of(COHORT, ModelType.MICROSIMULATION);
        assertThat(there.notes()).isEmpty();
        assertThat(TypeChange.of(there.project(), ModelType.COHORT)).isEqualTo(new TypeChange(COHORT, List.of()));
    }

    @Test
    void trackersStayWhileThereAreTransitions() {
        Project tracked = COHORT.withType(ModelType.MICROSIMULATION)
                .withTrackers(List.of(Tracker.named("falls")))
                .changeTransition(0, move -> move.withSet(Map.of("falls", Formula.of("falls + 1"))));
        TypeChange change = TypeChange.of(tracked, ModelType.COHORT);
        assertThat(change.project()).isEqualTo(tracked.withType(ModelType.COHORT));
        assertThat(change.notes()).singleElement().asString().contains("need levels");
        assertThat(TypeChange.of(tracked, ModelType.PARTITIONED_SURVIVAL)
                        .project()
                        .trackers())
                .isEmpty();
    }

    @Test
    void probabilitiesBecomeCurvesButAComplementIsLeftBlank() {
        Project project = COHORT.withTransitions(List.of(
                Transition.of("well", "well", Kind.PROBABILITY, Formula.of("0.7")),
                Transition.of("well", "sick", Kind.PROBABILITY, Formula.of("=p_C")),
                Transition.of("well", "dead", Kind.PROBABILITY, Formula.COMPLEMENT)));
        TypeChange change = TypeChange.of(project, ModelType.INDIVIDUAL);
        assertThat(change.project().transitions())
                .containsExactly(
                        Transition.of(
                                "well",
                                "sick",
                                Kind.TIME,
                                Formula.of("exponential(prob_to_rate(p_C, per = cycle_length))")),
                        Transition.of("well", "dead", Kind.TIME, Formula.NONE));
        assertThat(change.notes()).hasSize(3);
    }

    @Test
    void aCurveKeepsItsClockAsAProbability() {
        Project project =
                Starters.of(ModelType.INDIVIDUAL).changeTransition(1, move -> move.withClock(Transition.Clock.FORWARD));
        assertThat(TypeChange.of(project, ModelType.COHORT).project().transitions())
                .extracting(move -> move.formula().text())
                .endsWith(
                        "compute_surv(exponential(r_die_well), model_time)",
                        "compute_surv(exponential(r_die_sick), state_time)");
    }

    @ParameterizedTest
    @EnumSource(ModelType.class)
    void everyChangeKeepsTheInputsSaysWhatElseChangedAndSaves(ModelType from) {
        Project before = Starters.of(from);
        for (ModelType to : ModelType.values()) {
            TypeChange change = TypeChange.of(before, to);
            Project after = change.project();
            assertThat(after.type()).isEqualTo(to);
            assertThat(after.parameters()).isEqualTo(before.parameters());
            assertThat(after.strategies()).isEqualTo(before.strategies());
            assertThat(after.states().isEmpty()).isEqualTo(to == ModelType.TREE);
            assertThat(change.notes().isEmpty()).isEqualTo(after.equals(before.withType(to)));
            assertThat(ProjectFiles.parse(ProjectFiles.toJson(after), "changed").orElseThrow())
                    .isEqualTo(after);
        }
    }

    @Test
    void aTreeGivenStatesStillRunsToTheSameAnswer() {
        Project tree = Starters.of(ModelType.TREE);
        Project cohort = TypeChange.of(tree, ModelType.COHORT).project();
        assertThat(BaseCase.run(cohort, Work.ONE_THREAD).orElseThrow().incremental())
                .isEqualTo(BaseCase.run(tree, Work.ONE_THREAD).orElseThrow().incremental());
    }

    @ParameterizedTest
    @CsvSource({
        "COHORT,TREE",
        "COHORT,INDIVIDUAL",
        "INDIVIDUAL,COHORT",
        "PARTITIONED_SURVIVAL,COHORT",
        "TREE,INDIVIDUAL"
    })
    void theChangedModelRuns(ModelType from, ModelType to) {
        assertThat(Review.check(TypeChange.of(Starters.of(from), to).project(), Work.ONE_THREAD))
                .noneMatch(Problem::isError);
    }

    @Test
    void theUserIsToldFirstAndCanUndo() {
        FakeDialogs dialogs = new FakeDialogs();
        Workspace workspace = Workspaces.of(COHORT, dialogs);
        SettingsViewModel model = new SettingsViewModel(workspace);

        model.changeType(ModelType.TREE);
        assertThat(dialogs.said())
                .singleElement()
                .asString()
                .contains("The transitions are removed", "The states are removed");
        assertThat(workspace.project()).isEqualTo(COHORT);

        dialogs.willAnswer("Change the type");
        model.changeType(ModelType.TREE);
        assertThat(workspace.project().tree()).containsOnlyKeys("usual_care", "new_treatment");
        workspace.document().undo();
        assertThat(workspace.project()).isEqualTo(COHORT);
    }
}
