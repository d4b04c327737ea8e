package org.sojourn.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.kit.ModelTypes;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

class AnswerTest extends WindowTestBase {
    /** One year in one state, undiscounted, so that each strategy's totals are the numbers given. */
    private static Project oneYear(double[] costs, double[] qalys) {
        List<Strategy> strategies = IntStream.range(0, costs.length)
                .mapToObj(i -> Strategy.named("Option " + (i + 1))
                        .withStartValues(Map.of("cost", Formula.of(costs[i]), "qaly", Formula.of(qalys[i]))))
                .toList();
        return Project.empty(ModelType.COHORT)
                .withSetting(Setting.HORIZON, "1")
                .withSetting(Setting.CURRENCY, "GBP")
                .withOutcomes(List.of(Outcome.of("cost", Outcome.Role.COST), Outcome.of("qaly", Outcome.Role.EFFECT)))
                .withStates(List.of(State.named("alive")))
                .withStrategies(strategies);
    }

    @Test
    void twoStrategiesGetAnIcerThatFollowsEdits() {
        open(oneYear(new double[] {1000, 6000}, new double[] {1, 1.5}));
        assertThat(textsIn("#answer-strip"))
                .containsExactly(
                        "Option 1",
                        "£1,000  ·  1.00 QALYs",
                        "Option 2",
                        "£6,000  ·  1.50 QALYs",
                        "ICER, Option 2 against Option 1",
                        "£10,000 per QALY",
                        "Best at £20,000 per QALY",
                        "Option 2");

        edit(project -> oneYear(new double[] {1000, 6000}, new double[] {1, 0.5}));
        assertThat(textsIn("#answer-strip")).endsWith("Dominated", "Best at £20,000 per QALY", "Option 1");
    }

    @Test
    void moreStrategiesEachSayWhereTheyStand() {
        BaseCase base = BaseCase.run(
                        oneYear(new double[] {0, 900, 1000, 2000}, new double[] {1, 1.1, 2, 1.5}), Work.ONE_THREAD)
                .orElseThrow();
        assertThat(Answer.of(base).strategies())
                .extracting(Answer.Figure::note)
                .containsExactly("Cheapest", "Extendedly dominated", "ICER £1,000 per QALY", "Dominated by Option 3");
    }

    @Test
    void aStrategyThatIsStillACopyOfAnotherSaysSo() {
        BaseCase base = BaseCase.run(oneYear(new double[] {500, 900, 500}, new double[] {1, 2, 1}), Work.ONE_THREAD)
                .orElseThrow();
        assertThat(Answer.of(base).strategies())
                .extracting(Answer.Figure::note)
                .containsExactly("Cheapest", "ICER £400 per QALY", "Same as Option 1");
    }

    @Test
    void aSimulationShowsItsMonteCarloErrors() {
        // Each patient dies in the one cycle with a chance of a half, for £1,000: the error is 500 / √100.
        Project coinToss = oneYear(new double[] {0}, new double[] {1})
                .withType(ModelType.MICROSIMULATION)
                .withSetting(Setting.PATIENTS, "100")
                .withStates(List.of(
                        State.named("alive"), State.named("dead").withEntryValues(Map.of("cost", Formula.of(1000)))))
                .withTransitions(List.of(Transition.of("alive", "dead", Transition.Kind.PROBABILITY, Formula.of(0.5))));
        Answer answer = Answer.of(BaseCase.run(coinToss, Work.ONE_THREAD).orElseThrow());
        assertThat(answer.strategies().get(0).note()).matches("± £(49|50)(\\.\\d\\d)?  ·  ± 0");
    }

    @Test
    void ofManyStrategiesTheBestStaysInViewAndNoNumberIsCut() {
        open(oneYear(
                IntStream.range(0, 12).mapToDouble(i -> 100_000 + i * i * 100).toArray(),
                IntStream.range(0, 12).mapToDouble(i -> 10 + i).toArray()));
        assertThat(textsIn("#answer-strip"))
                .contains("£112,100  ·  21.00 QALYs", "Best at £20,000 per QALY")
                .anyMatch(text -> text.endsWith(" more"))
                .noneMatch(text -> text.endsWith("..."));
    }

    @Test
    void aBrokenModelSaysSoAndAClickOnItsProblemGoesThere() {
        open(oneYear(new double[] {1000, 6000}, new double[] {1, 1.5}).withSetting(Setting.HORIZON, "lifetime"));
        assertThat(textsIn("#answer-strip")).contains("No answer yet");

        clickOn("#problem-count");
        settle();
        assertThat(textsIn("#problem-list")).anyMatch(text -> text.contains("lifetime"));
        clickOn("Settings, horizon");
        write("x", 0).push(KeyCode.SHORTCUT, KeyCode.A).write("1", 0).push(KeyCode.ENTER);
        settle();

        assertThat(textsIn("#status-bar")).contains("No problems");
        assertThat(textsIn("#answer-strip")).contains("£10,000 per QALY");
    }

    @Test
    void anAnswerFromBeforeAnErrorIsGreyedAndSaysSo() {
        open(oneYear(new double[] {1000, 6000}, new double[] {1, 1.5}));
        edit(project -> project.withSetting(Setting.HORIZON, "1 +"));

        assertThat(lookup(".answer-figure").<Node>queryAll())
                .isNotEmpty()
                .allMatch(figure -> figure.getOpacity() < 0.5);
        assertThat(textsIn("#status-bar")).contains("The answer is from before the model had errors");
    }

    @Test
    void everyNewModelRunsWithoutProblems() {
        for (ModelType type : ModelTypes.offered()) {
            Workspace workspace = Workspaces.of(Starters.of(type));
            assertThat(workspace.problems().get()).as(type.title()).isEmpty();
            assertThat(workspace
                            .baseCase()
                            .current()
                            .orElseThrow()
                            .incremental()
                            .frontier())
                    .containsExactly(0, 1);
        }
    }
}
