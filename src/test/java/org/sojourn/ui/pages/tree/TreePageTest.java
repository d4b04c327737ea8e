package org.sojourn.ui.pages.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.problem.Place;
import org.sojourn.presentation.tree.TreeChart;
import org.sojourn.testing.Projects;
import org.sojourn.ui.controls.board.Board;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;
import org.testfx.robot.Motion;

class TreePageTest extends WindowTestBase {
    private void keys(KeyCode... keys) {
        for (KeyCode key : keys) {
            push(key);
            settle();
        }
    }

    /** Types over the name, which has the keyboard, fills the fields that are not blank, and goes back to the tree. */
    private void fill(String name, String probability, String cost, String qalys) {
        write(name, 0);
        keys(KeyCode.ENTER);
        List<String> fields = List.of("Probability", "cost at this node", "QALYs at this node");
        List<String> texts = List.of(probability, cost, qalys);
        for (int i = 0; i < fields.size(); i++) {
            if (!texts.get(i).isEmpty()) {
                enter(named(fields.get(i)), texts.get(i));
            }
        }
        keys(KeyCode.ESCAPE);
    }

    private TreeChart chart() {
        return TestDesktop.onFx(() ->
                workspace().shared(TreeViewModel.class, TreeViewModel::new).chart());
    }

    private javafx.geometry.Point2D symbolOf(int node) {
        var symbol = chart().twigOf(node).orElseThrow().symbol();
        Board board = lookup(".board").query();
        return TestDesktop.onFx(() -> board.onScreen(symbol.getX(), symbol.getY()));
    }

    @Test
    void theScreeningTreeIsBuiltAndGivesTheTotalsOfItsCase() {
        open(Projects.workedCase("tree-screening").withTree(Map.of()));
        clickOn("Add a tree");
        settle();
        doubleClickOn(symbolOf(0), Motion.DIRECT);
        settle();
        fill("ill", "0.1", "8000", "5");
        keys(KeyCode.DOWN, KeyCode.ENTER);
        fill("not ill", "", "", "20");

        clickOn(symbolOf(3), Motion.DIRECT);
        settle();
        enter(named("cost at this node"), "100");
        clickOn("Branch");
        settle();
        fill("ill", "0.1", "", "");
        keys(KeyCode.N);
        fill("found", "0.9", "5000", "15");

        // Those who are missed fare as those who are never tested, so that end is copied.
        clickOn(symbolOf(1), Motion.DIRECT).push(KeyCode.SHORTCUT, KeyCode.C);
        settle();
        clickOn(symbolOf(6), Motion.DIRECT).push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.V);
        settle();

        keys(KeyCode.LEFT, KeyCode.DOWN, KeyCode.N);
        fill("cleared", "0.8", "", "20");
        keys(KeyCode.DOWN, KeyCode.ENTER);
        fill("false alarm", "", "600", "19.9");

        assertThat(String.join(" ", textsIn("#answer-strip"))).contains("800", "18.50 QALYs", "738", "19.38 QALYs");
        assertThat(chart().best()).containsExactly(1);
        assertThat(chart().twigOf(3).orElseThrow().words().expected()).isEqualTo("738 · 19.38 QALYs");
        assertThat(textsIn(".inspector")).containsSubsequence("Path probability", "0.18");

        doubleClickOn(symbolOf(3), Motion.DIRECT);
        settle();
        assertThat(chart().twigs()).hasSize(4);
    }

    @Test
    void anEndIsSentIntoAnotherState() {
        openSample("screening");
        onFx(() -> workspace().navigator().goTo(new Place(Place.Part.TREE, 2, "", "enter")));
        keys(KeyCode.DOWN);
        write("treated", 0);
        keys(KeyCode.ENTER);
        assertThat(project().tree().get("wait").children().get(1).enter()).isEqualTo("treated");
        assertThat(chart().twigOf(2).orElseThrow().words().path()).endsWith("Treated");
    }
}
