package org.sojourn.bench;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.pages.present.PresentPage;
import org.sojourn.ui.shell.MainWindow;
import org.sojourn.ui.shell.storage.Opened;
import org.sojourn.ui.testing.TestDesktop;

/**
 * Times the Sick-Sicker sample's page for a decision maker, with its 1,000 draws, from a move of a slider until the new
 * sentence, table and charts are laid out in the real window. Run it headless, as the tests are run.
 */
public final class PresentBenchmark {
    private static final int WARM_UP = 20;
    private static final int MOVES = 21;

    private PresentBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (TestDesktop desktop = new TestDesktop(Files.createTempDirectory("sojourn"), 1280, 720)) {
            MainWindow window = TestDesktop.onFx(() -> desktop.windows.open(
                    Opened.fresh(Samples.named("sick-sicker").open().orElseThrow())));
            TestDesktop.runOnFx(() -> window.workspace().navigator().goTo(PresentPage.FULL_WINDOW));
            double[] millis = new double[WARM_UP + MOVES];
            for (int move = 0; move < millis.length; move++) {
                desktop.settle();
                millis[move] = time(desktop, window);
            }
            double first = millis[0];
            Arrays.sort(millis, WARM_UP, millis.length);
            System.out.printf(
                    "Slider to answer: first %.0f ms, median %.0f ms, worst once warm %.0f ms%n",
                    first, millis[WARM_UP + MOVES / 2], millis[millis.length - 1]);
        }
        // The headless toolkit throws on an orderly exit.
        Runtime.getRuntime().halt(0);
    }

    private static double time(TestDesktop desktop, MainWindow window) throws Exception {
        CompletableFuture<Long> shown = new CompletableFuture<>();
        Scene scene = window.stage().getScene();
        Label verdict = TestDesktop.onFx(() -> (Label) scene.lookup("#present-verdict"));
        String before = TestDesktop.onFx(verdict::getText);
        Runnable afterLayout = () -> {
            // The charts are painted in the background, so they are there once all work has ended.
            if (!verdict.getText().equals(before) && desktop.isIdle()) {
                shown.complete(System.nanoTime());
            }
            Platform.requestNextPulse();
        };
        long start = System.nanoTime();
        TestDesktop.runOnFx(() -> {
            ((Slider) scene.lookup(".dials .slider")).increment();
            scene.addPostLayoutPulseListener(afterLayout);
            Platform.requestNextPulse();
        });
        long end = shown.get(60, TimeUnit.SECONDS);
        TestDesktop.runOnFx(() -> scene.removePostLayoutPulseListener(afterLayout));
        return (end - start) / 1e6;
    }
}
