package org.sojourn.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Project;
import org.sojourn.ui.kit.ModelTypes;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.workspace.PageEntry;

/** What holds for all pages, whoever adds one. */
class EveryPageTest extends WindowTestBase {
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
