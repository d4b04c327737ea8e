package org.sojourn.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import javafx.scene.Parent;
import javafx.scene.control.ToggleButton;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.shell.MainWindow;
import org.sojourn.ui.shell.storage.Opened;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.workspace.SharedPsa;

/**
 * Times the probabilistic page on a million draws of the hip sample: the run, each tab's first drawing, and a move of
 * the willingness to pay. Give it a small heap, to see that they fit.
 */
public final class MillionDrawsBenchmark {
    private static final List<String> TABS =
            List.of("Plane", "Acceptability", "Convergence", "Drivers", "Draws", "Overview");

    private MillionDrawsBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Project hip = Samples.named("hip-replacement").open().orElseThrow();
        try (TestDesktop desktop = new TestDesktop(Files.createTempDirectory("sojourn"), 1280, 720)) {
            MainWindow window = TestDesktop.onFx(() ->
                    desktop.windows.open(Opened.fresh(hip.withPsa(hip.psa().withDraws(1_000_000)))));
            Parent root = window.stage().getScene().getRoot();
            desktop.settle();
            time(desktop, "Run and overview", () -> window.workspace()
                    .navigator()
                    .goTo("Probabilistic"));
            for (String tab : TABS) {
                time(desktop, tab, () -> root.lookupAll(".page-tab").stream()
                        .map(ToggleButton.class::cast)
                        .filter(button -> button.getText().equals(tab))
                        .forEach(ToggleButton::fire));
            }
            SharedPsa shared = TestDesktop.onFx(() -> SharedPsa.of(window.workspace()));
            for (int move = 1; move <= 5; move++) {
                time(desktop, "Willingness to pay", () -> shared.wtp()
                        .set(shared.wtp().get() + 500));
            }
            time(desktop, "Run again", shared.analysis()::run);
            int draws = TestDesktop.onFx(() ->
                    shared.analysis().current().map(psa -> psa.draws().count()).orElse(0));
            System.out.printf(
                    "%,d draws in a heap of %d MB%n",
                    draws, Runtime.getRuntime().maxMemory() >> 20);
            desktop.dialogs.said().forEach(System.out::println);
        }
        // The headless toolkit throws on an orderly exit.
        Runtime.getRuntime().halt(0);
    }

    private static void time(TestDesktop desktop, String what, Runnable action) {
        long start = System.nanoTime();
        TestDesktop.runOnFx(action);
        desktop.settle();
        System.out.printf("%s: %.2f s%n", what, (System.nanoTime() - start) / 1e9);
    }
}
