package org.sojourn.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.core.analysis.information.Information;
import org.sojourn.core.engine.Model;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.BudgetSetup;
import org.sojourn.core.model.setup.PresentSetup;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.Target;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.workspace.PageEntry;

/** What holds for all pages, whoever adds one. */
class EveryPageTest extends WindowTestBase {
    private static final List<String> RUBBISH =
            List.of("<b>((\"ü\t#DIV/0!\n1,2,3\t\\", "-1", "0", "1e999", "NaN", " ", "1e-320", "W".repeat(300), "%");

    @Test
    void evaluatingAFormulaOnTheFxThreadFailsATest() {
        assumeTrue(Graph.class.desiredAssertionStatus(), "Needs -ea, as Maven has it");
        assertThatThrownBy(() -> onFx(() -> Model.compile(Starters.of(ModelType.COHORT))))
                .hasRootCauseMessage("A formula is evaluated on the FX thread");
    }

    @Test
    void everyTabOfAFullModelRunsAndHasNamedControls() {
        openSample("sick-sicker");
        visitEveryTab();
    }

    @ParameterizedTest
    @EnumSource(ModelType.class)
    void everyTabRunsOnEveryTypeOfModelAndOnAnEmptyOne(ModelType type) {
        open(setUp(Starters.of(type)));
        visitEveryTab();
        edit(project -> Project.empty(type));
        visitEveryTab();
    }

    /** Showing a tab edits nothing and adds no error to a sound model, and each control that the keyboard reaches has a name. */
    private void visitEveryTab() {
        Project before = project();
        Set<String> faults = new TreeSet<>();
        onEveryTab(page -> TestDesktop.runOnFx(() -> {
            reachable(desktop.window().stage().getScene().getRoot())
                    .filter(node -> !hasName(node))
                    .forEach(node -> faults.add(
                            page + ": no name for " + node.getClass().getName() + " " + node.getStyleClass()));
            workspace().problems().get().stream()
                    .filter(problem -> problem.isError() && !before.parameters().isEmpty())
                    .forEach(problem -> faults.add(problem.toString()));
        }));
        assertThat(faults).isEmpty();
        assertThat(project()).isEqualTo(before);
    }

    private void onEveryTab(Consumer<String> check) {
        Scene scene = desktop.window().stage().getScene();
        for (String page : pages()) {
            goTo(page);
            List<Node> tabs = TestDesktop.onFx(() -> scene.getRoot().lookupAll(".page-tab").stream()
                    .filter(Node::isVisible)
                    .toList());
            for (int tab = 0; tab < Math.max(1, tabs.size()); tab++) {
                tabs.stream().skip(tab).limit(1).forEach(shown -> onFx(((ToggleButton) shown)::fire));
                check.accept(page);
            }
        }
    }

    /** With a small set-up for each analysis, so that its page has a result to show. */
    private static Project setUp(Project starter) {
        Parameter first = starter.parameters().get(0);
        Formula low = Formula.of("0.9 * base");
        Formula high = Formula.of("1.1 * base");
        Map<String, Formula> mix = Map.of(starter.strategies().get(1).name(), Formula.COMPLEMENT);
        Target cost = new Target(
                Target.Kind.OUTCOME,
                "cost",
                starter.strategies().get(1).name(),
                starter.type().hasStates() ? Formula.of(2) : Formula.NONE,
                Formula.of(2000),
                Formula.NONE);
        Project small = starter.type().hasStates() ? starter.withSetting(Setting.HORIZON, "3") : starter;
        return (starter.type().isSimulated() ? small.withSetting(Setting.PATIENTS, "20") : small)
                .changeParameter(0, one -> one.withLow(low).withHigh(high))
                .changeParameter(1, one -> one.withLow(low).withHigh(high))
                .withPsa(starter.psa().withDraws(Information.FEWEST_DRAWS))
                .withScenarios(List.of(Scenario.named("lower")
                        .withParameters(Map.of(
                                first.name(),
                                Formula.of("0.9 * " + first.value().text())))))
                .withTables(List.of(DataTable.of("people", Column.ofNumbers("weight", 1, 3))))
                .withPopulation(new Population("people", "weight", ""))
                .changeSetups(
                        setups -> setups.withSensitivity(setups.sensitivity().withPoints(3))
                                .withCalibration(setups.calibration()
                                        .withParameters(List.of(RangeSetup.of(first.name())))
                                        .withTargets(List.of(cost))
                                        .withStarts(1))
                                .withBudget(new BudgetSetup(
                                        Formula.NONE, mix, List.of(new BudgetSetup.Year(Formula.of(1000), mix))))
                                .withPresent(new PresentSetup(
                                        List.of(PresentSetup.Input.of(PresentSetup.Kind.WTP, "", 0, 100_000)))));
    }

    @Test
    void tabReachesEveryControlAndComesBackToThePageList() {
        openSample("sick-sicker");
        Scene scene = desktop.window().stage().getScene();
        List<String> missed = new ArrayList<>();
        for (String page : pages()) {
            goTo(page);
            onFx(() -> {
                Node start = scene.getRoot().lookupAll(".page-list-item").stream()
                        .filter(item -> ((Toggle) item).isSelected())
                        .findFirst()
                        .orElseThrow();
                List<Node> unvisited =
                        new ArrayList<>(reachable(scene.getRoot()).toList());
                start.requestFocus();
                int presses = 0;
                do {
                    Node focused = scene.getFocusOwner();
                    unvisited.removeIf(Node::isFocusWithin);
                    press(focused, KeyCode.TAB, focused instanceof Sheet);
                } while (scene.getFocusOwner() != start && ++presses < 300);
                // The arrow keys move within a group of toggles.
                unvisited.removeIf(node -> node instanceof Toggle toggle && toggle.getToggleGroup() != null);
                unvisited.forEach(node -> missed.add(page + ": " + node));
                assertThat(scene.getFocusOwner()).as(page).isSameAs(start);
            });
        }
        assertThat(missed).isEmpty();
    }

    @Test
    void rubbishPastedAnywhereThrowsNothingAndCanBeUndone() {
        openSample("sick-sicker");
        Project sample = project();
        Scene scene = desktop.window().stage().getScene();
        Random random = new Random(1);
        onEveryTab(page -> {
            for (Node field : TestDesktop.onFx(() -> reachable(scene.getRoot())
                    .filter(node -> !(node instanceof ButtonBase || node instanceof ComboBoxBase))
                    .toList())) {
                onFx(() -> paste(field, RUBBISH.get(random.nextInt(RUBBISH.size()))));
                onFx(() -> {
                    while (!workspace().document().undoName().get().isEmpty()) {
                        workspace().document().undo();
                    }
                });
                assertThat(project()).as(page).isEqualTo(sample);
            }
        });
    }

    private static void paste(Node field, String text) {
        if (field.getScene() != null) {
            Scene scene = field.getScene();
            Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text));
            field.requestFocus();
            if (field instanceof Sheet) {
                press(field, KeyCode.RIGHT, false);
            } else {
                press(field, KeyCode.A, true);
            }
            press(field, KeyCode.V, true);
            Ui.commitTyping(scene);
        }
    }

    private static void press(Node node, KeyCode key, boolean control) {
        node.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, control, false, false));
    }

    private List<String> pages() {
        Project project = project();
        return Pages.all().stream()
                .filter(page -> page.appliesTo().test(project))
                .map(PageEntry::title)
                .toList();
    }

    private static Stream<Node> reachable(Node node) {
        if (!node.isVisible() || node.isDisabled()) {
            return Stream.empty();
        }
        if (node.isFocusTraversable()) {
            return Stream.of(node);
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(EveryPageTest::reachable)
                : Stream.empty();
    }

    private static boolean hasName(Node node) {
        return (node.getAccessibleText() != null && !node.getAccessibleText().isBlank())
                || (node instanceof Labeled labeled
                        && labeled.getText() != null
                        && !labeled.getText().isBlank())
                || node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) != null;
    }
}
