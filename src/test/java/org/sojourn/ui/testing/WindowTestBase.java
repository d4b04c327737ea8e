package org.sojourn.ui.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.shell.storage.Opened;
import org.sojourn.ui.workspace.Workspace;
import org.testfx.api.FxRobot;

/**
 * For tests that use the real window, at 1280 × 720, with TestFX's mouse and keyboard. Call {@link #settle} after an
 * action to wait for its results. An exception on the FX thread fails the test.
 */
public abstract class WindowTestBase extends FxRobot {
    /** For the test's own files. */
    @TempDir
    protected Path folder;

    protected TestDesktop desktop;
    protected FakeDialogs dialogs;
    private final List<Throwable> faults = new CopyOnWriteArrayList<>();

    @BeforeEach
    final void startDesktop() {
        desktop = new TestDesktop(folder.resolve("user"), 1280, 720);
        dialogs = desktop.dialogs;
        TestDesktop.runOnFx(
                () -> Thread.currentThread().setUncaughtExceptionHandler((thread, fault) -> faults.add(fault)));
    }

    @AfterEach
    final void closeDesktop() {
        release(new KeyCode[0]);
        release(new MouseButton[0]);
        desktop.close();
        TestDesktop.runOnFx(() -> Thread.currentThread().setUncaughtExceptionHandler(null));
        if (!faults.isEmpty()) {
            throw new AssertionError("An exception reached the FX thread", faults.get(0));
        }
    }

    protected void openWelcome() {
        opening(() -> desktop.windows.welcome());
    }

    protected void open(Project project) {
        opening(() -> desktop.windows.open(Opened.fresh(project)));
    }

    /** Opens a bundled sample, such as {@code hip-replacement}. */
    protected void openSample(String name) {
        open(Samples.named(name).open().orElseThrow());
    }

    protected void open(Path file) {
        opening(() -> desktop.windows.open(file));
    }

    /** That of the newest window. Use it on the FX thread. */
    protected Workspace workspace() {
        return desktop.window().workspace();
    }

    protected Project project() {
        return TestDesktop.onFx(() -> workspace().project());
    }

    protected void goTo(String pageTitle) {
        onFx(() -> workspace().navigator().goTo(pageTitle));
    }

    protected void edit(UnaryOperator<Project> change) {
        onFx(() -> workspace().document().edit("Edit", change));
    }

    /** Does something on the FX thread and waits for its results. */
    protected void onFx(Runnable action) {
        TestDesktop.runOnFx(action);
        settle();
    }

    protected void settle() {
        desktop.settle();
    }

    /** The visible control with this accessible name, or that a label of this text is for. */
    protected Node named(String name) {
        return TestDesktop.onFx(() -> lookup((Node node) -> isShown(node)
                        && (name.equals(node.getAccessibleText())
                                || (node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) instanceof Label label
                                        && name.equals(label.getText()))))
                .<Node>tryQuery()
                .orElseThrow(() -> new AssertionError("Nothing is named " + name)));
    }

    /** Clicks a field, types over what it holds, presses Enter and waits for the results. */
    protected void enter(Node field, String text) {
        clickOn(field).push(KeyCode.SHORTCUT, KeyCode.A).write(text, 0).push(KeyCode.ENTER);
        settle();
    }

    /** All the words that can be seen in the first node that the selector finds, such as {@code #answer-strip}. */
    protected List<String> textsIn(String selector) {
        return TestDesktop.onFx(() -> texts(
                        Optional.ofNullable(desktop.window().stage().getScene().lookup(selector))
                                .orElseGet(() -> lookup(selector).query()))
                .toList());
    }

    private static Stream<String> texts(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        if (node instanceof Text text) {
            return node instanceof FontIcon || text.getText().isEmpty() ? Stream.empty() : Stream.of(text.getText());
        }
        return node instanceof Parent parent
                ? parent.getChildrenUnmodifiable().stream().flatMap(WindowTestBase::texts)
                : Stream.empty();
    }

    private static boolean isShown(Node node) {
        return node == null || (node.isVisible() && isShown(node.getParent()));
    }

    private void opening(Runnable open) {
        onFx(open);
        onFx(() -> desktop.window().stage().requestFocus());
        targetWindow(desktop.window().stage());
    }
}
