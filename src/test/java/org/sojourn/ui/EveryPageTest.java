package org.sojourn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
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
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.kit.ModelTypes;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.workspace.PageEntry;

/** What holds for all pages, whoever adds one. */
class EveryPageTest extends WindowTestBase {
    private static final List<String> RUBBISH =
            List.of("<b>((\"ü\t#DIV/0!\n1,2,3\t\\", "-1", "0", "1e999", "NaN", " ", "1e-320", "W".repeat(300), "%");

    @Test
    void everyControlThatTheKeyboardReachesHasAName() {
        openSample("sick-sicker");
        Set<String> nameless = new TreeSet<>();
        for (String page : pages()) {
            goTo(page);
            onFx(() -> reachable(desktop.window().stage().getScene().getRoot())
                    .filter(node -> !hasName(node))
                    .forEach(node ->
                            nameless.add(page + ": " + node.getClass().getName() + " " + node.getStyleClass())));
        }
        assertThat(nameless).isEmpty();
    }

    @Test
    void noPageEditsTheProjectByBeingShownOrFailsOnAnEmptyOne() {
        openSample("sick-sicker");
        Project sample = project();
        pages().forEach(this::goTo);
        assertThat(project()).isEqualTo(sample);

        for (ModelType type : ModelTypes.offered()) {
            edit(project -> Project.empty(type));
            pages().forEach(this::goTo);
            assertThat(project()).isEqualTo(Project.empty(type));
        }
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
        for (String page : pages()) {
            goTo(page);
            List<Node> tabs = TestDesktop.onFx(() -> scene.getRoot().lookupAll(".page-tab").stream()
                    .filter(Node::isVisible)
                    .toList());
            for (int tab = 0; tab < Math.max(1, tabs.size()); tab++) {
                tabs.stream().skip(tab).limit(1).forEach(shown -> onFx(((ToggleButton) shown)::fire));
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
            }
        }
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
