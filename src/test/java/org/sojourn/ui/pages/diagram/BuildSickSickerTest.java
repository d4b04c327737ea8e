package org.sojourn.ui.pages.diagram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Rectangle2D;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.junit.jupiter.api.Test;
import org.sojourn.core.analysis.Incremental;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.board.Board;
import org.sojourn.ui.testing.SheetTestBase;
import org.sojourn.ui.testing.TestDesktop;

/**
 * Builds the Sick-Sicker model (Smith and Schneider 2020) from a new project, with the mouse and the keyboard alone. The
 * totals are those of the worked case cohort-sick-sicker.
 */
class BuildSickSickerTest extends SheetTestBase {
    private static final List<String> STATES = List.of("H", "S1", "S2", "D");
    private static final String[] ANSWER = {"£97,756", "17.93 QALYs", "£99,154", "18.55 QALYs", "£2,236 per QALY"};

    @Test
    void fromANewProjectToItsTotals() {
        openWelcome();
        click(named("Cohort"));
        clearTheStarter();
        typeTheParameters();
        drawTheStates();
        saveAndReopen();
        drawTheTransitions();
        fillInTheValues();
        page("Settings");
        enter(named("Time horizon"), "110 - age + 1");
        clickOn("Start of cycle");
        settle();
        assertThat(answer()).contains(ANSWER);

        push(KeyCode.SHORTCUT, KeyCode.Z);
        settle();
        assertThat(answer()).doesNotContain(ANSWER[0]);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.Z);
        saveAndReopen();
        assertThat(answer()).contains(ANSWER);
        assertThat(workspace().problems().get()).isEmpty();
        Incremental totals = TestDesktop.onFx(
                () -> workspace().baseCase().current().orElseThrow().incremental());
        assertThat(totals.of(0).cost()).isCloseTo(97755.9401284, within(1e-6));
        assertThat(totals.of(1).cost()).isCloseTo(99153.6795219, within(1e-6));
        assertThat(totals.of(0).effect()).isCloseTo(17.927836488, within(1e-8));
        assertThat(totals.of(1).effect()).isCloseTo(18.5529058861, within(1e-8));
    }

    private void clearTheStarter() {
        dialogs.willAnswer("Delete");
        clickOn(onBoard(0.02, 0.02)).push(KeyCode.SHORTCUT, KeyCode.A).push(KeyCode.DELETE);
        page("Parameters");
        clickOn(cellAt(0, 0)).push(KeyCode.SHORTCUT, KeyCode.A);
        click(named("Delete the selected parameters"));
        assertThat(project().states()).isEmpty();
        assertThat(project().parameters()).isEmpty();
    }

    private void typeTheParameters() {
        clickOn(cellAt(0, 0));
        for (String entry : List.of(
                "age 25",
                "p_HS1 15%",
                "p_S1H .5",
                "p_S1S2 .105",
                "p_HD .005",
                "hr_S1 3",
                "c_H £2,000",
                "c_S1 4000",
                "c_S2 15000",
                "c_Trt 200",
                "u_S1 .75",
                "u_Trt .95")) {
            keys(entry.replace(" ", "\t\t") + "\n");
        }
    }

    private void drawTheStates() {
        page("Diagram");
        double[][] spots = {{0.17, 0.25}, {0.5, 0.25}, {0.83, 0.25}, {0.5, 0.75}};
        for (int i = 0; i < spots.length; i++) {
            doubleClickOn(onBoard(spots[i][0], spots[i][1]));
            settle();
            keys(STATES.get(i) + "\n");
        }
        assertThat(Named.names(project().states())).isEqualTo(STATES);
    }

    private void drawTheTransitions() {
        connect("H", "S1", "p_HS1");
        connect("H", "D", "p_HD");
        connect("S1", "H", "p_S1H");
        connect("S1", "S2", "p_S1S2");
        connect("S1", "D", "hr_to\thr_S1, p_HD)");
        connect("S2", "D", "hr_to\thr_S2, p_HD)");
        enter(named("Value of the new parameter hr_S2"), "10");
    }

    private void fillInTheValues() {
        page("Costs and effects");
        clickOn(cellAt(0, 1));
        keys("c_H\t1\nc_S1\tu_S1\nc_S2\t.5\n");
        treated(1, 1, "c_S1 + c_Trt");
        treated(2, 1, "c_S2 + c_Trt");
        treated(1, 2, "u_Trt");
    }

    private void treated(int row, int column, String formula) {
        clickOn(cellAt(row, column));
        settle();
        click(named("Amount differs by strategy"));
        enter(named("Amount, New treatment"), formula);
    }

    private void connect(String from, String to, String formula) {
        moveTo(onState(from, 0.5))
                .press(MouseButton.PRIMARY)
                .moveTo(onState(to, 0))
                .release(MouseButton.PRIMARY);
        settle();
        push(KeyCode.SHORTCUT, KeyCode.A);
        keys(formula + "\n");
    }

    private void saveAndReopen() {
        Path file = folder.resolve("sick-sicker.sojourn");
        if (!Files.exists(file)) {
            dialogs.willChoose(file);
        }
        push(KeyCode.SHORTCUT, KeyCode.S);
        settle();
        Project saved = project();
        push(KeyCode.SHORTCUT, KeyCode.W);
        settle();
        assertThat(textsIn("#welcome")).contains("Start a new model");
        dialogs.willChoose(file);
        push(KeyCode.SHORTCUT, KeyCode.O);
        settle();
        assertThat(project()).isEqualTo(saved);
    }

    private String answer() {
        return String.join(" ", textsIn("#answer-strip"));
    }

    private void page(String title) {
        click(from(lookup(".page-list").<Node>query()).lookup(title).query());
    }

    private void click(Node node) {
        clickOn(node);
        settle();
    }

    private Board board() {
        return lookup((Node node) -> node instanceof Board).query();
    }

    private Point2D onBoard(double across, double down) {
        Board board = board();
        return TestDesktop.onFx(() -> board.localToScreen(across * board.getWidth(), down * board.getHeight()));
    }

    /** So many of its heights below a state's centre: a half is its rim. */
    private Point2D onState(String name, double below) {
        Board board = board();
        return TestDesktop.onFx(() -> {
            Rectangle2D box = workspace()
                    .shared(DiagramViewModel.class, DiagramViewModel::new)
                    .diagram()
                    .boxes()
                    .get(STATES.indexOf(name));
            return board.onScreen(box.getCenterX(), box.getCenterY() + below * box.getHeight());
        });
    }
}
