package org.sojourn.ui.pages.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.Clipping;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;

class DiagramPageTest extends WindowTestBase {
    private DiagramRobot start(Project project) {
        open(project);
        return new DiagramRobot(this, desktop);
    }

    private void keys(KeyCode... combination) {
        push(combination);
        settle();
    }

    @Test
    void theMouseAddsJoinsMovesBendsAndDeletes() {
        Project first = Starters.of(ModelType.COHORT);
        DiagramRobot mouse = start(first);
        mouse.addState("cured", 563, 338);
        assertThat(project().states().get(3)).isEqualTo(State.named("cured").withPosition(new Position(560, 340)));

        mouse.connect("sick", "cured", "0.25");
        assertThat(project().transitions().get(3))
                .isEqualTo(Transition.of("sick", "cured", Transition.Kind.PROBABILITY, Formula.of("0.25")));
        assertThat(textsIn(".inspector"))
                .containsSubsequence("Sick → cured", "Dead", "0.1500", "cured", "0.2500", "Stay (the rest)", "0.6000");

        mouse.drag(mouse.middleOf(0), mouse.at(300, 70));
        assertThat(project().transitions().get(0).bend()).isCloseTo(50, within(2.0));

        mouse.drag(mouse.at(170, 400), mouse.at(500, 320));
        assertThat(textsIn(".inspector")).contains("2 selected");
        mouse.drag(mouse.middleOf("dead"), mouse.at(263, 378));
        assertThat(project().states())
                .extracting(State::position)
                .containsExactly(
                        new Position(120, 120), new Position(480, 120), new Position(260, 380), new Position(520, 380));

        mouse.select("cured");
        dialogs.willAnswer("Delete");
        keys(KeyCode.DELETE);
        assertThat(dialogs.said()).singleElement().asString().contains("cured", "Sick");
        assertThat(project().states()).hasSize(3);
        assertThat(project().transitions()).hasSize(3);

        for (int edit = 0; edit < 7; edit++) {
            keys(KeyCode.SHORTCUT, KeyCode.Z);
        }
        assertThat(project()).isEqualTo(first);
    }

    @Test
    void theKeysReachTheSame() {
        DiagramRobot robot = start(Starters.of(ModelType.COHORT));
        onFx(named("State diagram")::requestFocus);
        keys(KeyCode.RIGHT);
        keys(KeyCode.RIGHT);
        keys(KeyCode.SHIFT, KeyCode.DOWN);
        assertThat(project().states().get(1).position()).isEqualTo(new Position(480, 140));

        keys(KeyCode.SPACE);
        keys(KeyCode.ENTER);
        robot.type("0.3");
        assertThat(project().transitions().get(2).formula().text()).isEqualTo("0.3");

        keys(KeyCode.ESCAPE);
        keys(KeyCode.N);
        robot.type("cured");
        keys(KeyCode.ESCAPE);
        keys(KeyCode.T);
        keys(KeyCode.DOWN);
        keys(KeyCode.ENTER);
        robot.type("0.5");
        assertThat(project().transitions()).last().satisfies(move -> {
            assertThat(move.from()).isEqualTo("cured");
            assertThat(move.formula().text()).isEqualTo("0.5");
        });

        keys(KeyCode.ESCAPE);
        keys(KeyCode.DELETE);
        assertThat(project().transitions()).hasSize(3);
    }

    @Test
    void aProblemLeadsToItsFieldAndTheMatrixMendsIt() {
        DiagramRobot robot = start(
                Starters.of(ModelType.COHORT).changeTransition(2, move -> move.withFormula(Formula.of("nonsense"))));
        onFx(() ->
                workspace().navigator().goTo(workspace().problems().get().get(0).place()));
        robot.type("0.2");
        assertThat(project().transitions().get(2).formula().text()).isEqualTo("0.2");

        clickOn("Matrix");
        settle();
        Sheet sheet = (Sheet) named("Transition matrix");
        onFx(() -> {
            sheet.select(1, 2);
            sheet.requestFocus();
        });
        robot.type("0.9");
        assertThat(project().transitions().get(3).arrow()).isEqualTo("sick → well");
        assertThat(textsIn(".sheet")).contains("1.1");
    }

    @Test
    void theSliderShowsTheTraceAndThePictureIsSaved() throws IOException {
        DiagramRobot robot = start(Starters.of(ModelType.COHORT));
        onFx(named("Time")::requestFocus);
        keys(KeyCode.RIGHT);
        keys(KeyCode.RIGHT);
        // By hand: 88% stay well in each cycle.
        assertThat(robot.diagram().captions().cards().get(0).share()).isCloseTo(0.88 * 0.88, within(1e-12));
        assertThat(textsIn(".time-bar")).contains("Cycle 2 of 30");

        for (String format : List.of("SVG", "PNG")) {
            dialogs.willChoose(folder.resolve("diagram." + format));
            clickOn(named("Export picture")).clickOn("Save as " + format + "…");
            settle();
        }
        assertThat(Files.readString(folder.resolve("diagram.SVG")))
                .contains(">Well<", ">p_die_sick<", "77.4%", "cost and effect for a year in it, in cycle 2");
        assertThat(javax.imageio.ImageIO.read(folder.resolve("diagram.PNG").toFile())
                        .getWidth())
                .isGreaterThan(1500);
    }

    @Test
    void theInspectorEditsStepsKindsAndLimits() {
        DiagramRobot mouse = start(Starters.of(ModelType.COHORT));
        onFx(() -> workspace()
                .navigator()
                .goTo(Place.of(2, workspace().project().transitions().get(2)).at("step")));
        push(KeyCode.SHORTCUT, KeyCode.A);
        mouse.type("2");
        assertThat(project().transitions().get(2).step()).isEqualTo(2);

        onFx(named("Given as")::requestFocus);
        pickBelow();
        assertThat(dialogs.said()).singleElement().asString().contains("2 other transitions", "not converted");
        assertThat(textsIn(".inspector")).as("after Cancel").contains("Probability");
        dialogs.willAnswer("Change all");
        pickBelow();
        assertThat(project().transitions()).allMatch(move -> move.kind() == Transition.Kind.RATE);

        mouse.select("sick");
        onFx(named("Limit of state_time")::requestFocus);
        mouse.type("5");
        assertThat(project().states().get(1).stateTimeLimit()).isEqualTo(5);
    }

    @Test
    void playRunsToTheLastCycle() throws TimeoutException {
        start(Starters.of(ModelType.COHORT).withSetting(Setting.HORIZON, "2"));
        clickOn(named("Play"));
        org.testfx.util.WaitForAsyncUtils.waitFor(
                60, TimeUnit.SECONDS, () -> textsIn(".time-bar").contains("Cycle 2 of 2"));
        assertThat(textsIn(".time-bar")).contains("Cycle 2 of 2");
    }

    @Test
    void anIndividualModelIsBuiltWithATracker() {
        Project starter = Starters.of(ModelType.INDIVIDUAL);
        DiagramRobot mouse = start(starter.withStates(List.of())
                .withTransitions(List.of())
                .withParameters(List.of())
                .withSetting(Setting.DISCOUNT_COSTS, "0")
                .withSetting(Setting.DISCOUNT_EFFECTS, "0")
                .withSetting(Setting.HORIZON, "200"));
        clickOn("Add tracker");
        mouse.type("falls");
        mouse.addState("well", 0, 40);
        enter(named("QALYs in this state"), "1");
        mouse.addState("ill", 380, 40);
        enter(named("Cost on entry"), "1000 * falls");
        mouse.connect("well", "ill", "exponential(0.25)");
        assertThat(textsIn(".inspector"))
                .contains("Reset on entry", "median 2.77 y")
                .doesNotContain("Step");
        enter(named("falls after this move"), "falls + 2");

        // Everyone falls ill once, after 4 years on average; the standard error of 10,000 patients is 0.04.
        Incremental.Entry result = TestDesktop.onFx(() ->
                workspace().baseCase().current().orElseThrow().incremental().of(0));
        assertThat(result.effect()).isCloseTo(4, within(0.16));
        assertThat(textsIn("#answer-strip")).anyMatch(text -> text.startsWith("£2,000"));
    }

    @Test
    void aDiagramTooLargeToReadOpensOnItsFirstStateWithAMap() {
        Project chain = Starters.of(ModelType.COHORT)
                .withTransitions(List.of())
                .withStates(IntStream.range(0, 12)
                        .mapToObj(i -> State.named("s" + i).withPosition(new Position(320 * i, 0)))
                        .toList());
        DiagramRobot mouse = start(chain);
        Node map = named("Map of the whole drawing");
        assertThat(mouse.middleOf("s1").getX() - mouse.middleOf("s0").getX()).isCloseTo(0.8 * 320, within(1.0));
        assertThat(isInView(mouse, "s0")).isTrue();
        assertThat(isInView(mouse, "s6")).isFalse();

        clickOn(map);
        assertThat(isInView(mouse, "s6")).isTrue();
        onFx(() -> workspace()
                .navigator()
                .goTo(Place.of(Place.Part.STATE, 11, chain.states().get(11))));
        assertThat(isInView(mouse, "s11")).isTrue();

        clickOn(named("Fit to window"));
        assertThat(isInView(mouse, "s0") && isInView(mouse, "s11")).isTrue();
        assertThat(map.isVisible()).isFalse();
    }

    @Test
    void aDiagramThatGrowsKeepsEachNewStateInView() {
        DiagramRobot mouse = start(Starters.of(ModelType.COHORT));
        for (int added = 0; added < 9; added++) {
            clickOn("State");
            settle();
        }
        assertThat(project().states()).hasSize(12).allMatch(state -> isInView(mouse, state.name()));
    }

    @Test
    void aNoteThatGrowsIsNotCutShort() {
        start(Starters.of(ModelType.COHORT)
                .changeTransition(2, move -> move.withStep(2))
                .changeState(0, state -> state.withValues(Map.of("cost", Formula.of("state_time")))));
        assertThat(textsIn(".board")).anyMatch(text -> text.contains("its step") && text.contains("Differs"));
        assertThat(TestDesktop.onFx(() -> Clipping.in(lookup(".board").query()).toList()))
                .isEmpty();
    }

    private boolean isInView(DiagramRobot mouse, String state) {
        javafx.geometry.Point2D middle = mouse.middleOf(state);
        Node board = lookup(".board").query();
        return TestDesktop.onFx(() -> board.getLayoutBounds().contains(board.screenToLocal(middle)));
    }

    @Test
    void aStateDroppedOnAnotherGoesBack() {
        Project first = Starters.of(ModelType.COHORT);
        DiagramRobot mouse = start(first);
        mouse.drag(mouse.middleOf("well"), mouse.middleOf("dead"));
        assertThat(project()).isEqualTo(first);
        assertThat(mouse.diagram().boxes().get(0).getCenterX()).isEqualTo(120);
    }

    @Test
    void theMatrixCursorFollowsTheSelectedTransitionWhenItsEndChanges() {
        DiagramRobot mouse = start(Starters.of(ModelType.COHORT));
        clickOn(mouse.middleOf(2));
        clickOn("Matrix");
        settle();
        Sheet sheet = (Sheet) named("Transition matrix");
        assertThat(sheet.selection().get()).isEqualTo(Selection.of(1, 4));
        onFx(named("To")::requestFocus);
        keys(KeyCode.UP);
        write("well", 0);
        keys(KeyCode.ENTER);
        assertThat(project().transitions().get(2).arrow()).isEqualTo("sick → well");
        assertThat(sheet.selection().get()).isEqualTo(Selection.of(1, 2));
    }

    /** Opens the focused picker and takes the option below its value. */
    private void pickBelow() {
        keys(KeyCode.DOWN);
        keys(KeyCode.DOWN);
        keys(KeyCode.ENTER);
    }
}
