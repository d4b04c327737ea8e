package org.sojourn.bench;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.ToDoubleFunction;
import javafx.application.Platform;
import javafx.scene.Scene;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.project.Samples;
import org.sojourn.ui.shell.MainWindow;
import org.sojourn.ui.shell.storage.Opened;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.workspace.Workspace;

/**
 * Times each sample from an edit of a parameter to the new answer, laid out in the real window and then drawn. Run it
 * headless, as the tests are run, with the titles of the pages to have in view (by default, the first). The drawing is
 * of the whole window, in software, so it is more than a screen needs.
 */
public final class EditToAnswerBenchmark {
    private static final int WARM_UP = 10;
    private static final int EDITS = 21;

    private EditToAnswerBenchmark() {}

    private record Millis(double laidOut, double drawn) {}

    public static void main(String[] pages) throws Exception {
        try (TestDesktop desktop = new TestDesktop(Files.createTempDirectory("sojourn"), 1280, 720)) {
            System.out.printf(
                    "%-20s %-18s %18s %16s %14s%n",
                    "sample", "page", "laid out, median", "drawn, median", "drawn, worst");
            for (Samples.Sample sample : Samples.ALL) {
                MainWindow window = TestDesktop.onFx(
                        () -> desktop.windows.open(Opened.fresh(sample.open().orElseThrow())));
                for (String page : pages.length == 0 ? List.of("") : List.of(pages)) {
                    if (!page.isEmpty()) {
                        TestDesktop.runOnFx(() -> window.workspace().navigator().goTo(page));
                    }
                    List<Millis> times = new ArrayList<>();
                    for (int edit = -WARM_UP; edit < EDITS; edit++) {
                        desktop.settle();
                        times.add(time(window));
                    }
                    report(sample.name(), page, times.subList(WARM_UP, times.size()));
                }
                TestDesktop.runOnFx(window::close);
            }
        }
        // The headless toolkit throws on an orderly exit.
        Runtime.getRuntime().halt(0);
    }

    private static Millis time(MainWindow window) throws Exception {
        CompletableFuture<Millis> shown = new CompletableFuture<>();
        Scene scene = window.stage().getScene();
        Workspace workspace = window.workspace();
        long start = System.nanoTime();
        Runnable afterLayout = () -> {
            if (!shown.isDone() && workspace.baseCase().current().isPresent()) {
                double laidOut = (System.nanoTime() - start) / 1e6;
                scene.snapshot(null);
                shown.complete(new Millis(laidOut, (System.nanoTime() - start) / 1e6));
            }
            Platform.requestNextPulse();
        };
        TestDesktop.runOnFx(() -> {
            workspace.document().edit("Nudge", EditToAnswerBenchmark::nudged);
            scene.addPostLayoutPulseListener(afterLayout);
            Platform.requestNextPulse();
        });
        Millis millis = shown.get(60, TimeUnit.SECONDS);
        TestDesktop.runOnFx(() -> scene.removePostLayoutPulseListener(afterLayout));
        return millis;
    }

    /** Lowers the largest plain number, usually a cost, so that the answer on screen changes. */
    private static Project nudged(Project project) {
        ToDoubleFunction<Parameter> number =
                parameter -> parameter.value().text().matches("[\\d.]+")
                        ? Double.parseDouble(parameter.value().text())
                        : 0;
        Parameter largest = Collections.max(project.parameters(), Comparator.comparingDouble(number));
        return project.changeParameter(
                project.parameters().indexOf(largest),
                parameter -> parameter.withValue(Formula.of(number.applyAsDouble(largest) * 0.999)));
    }

    private static void report(String sample, String page, List<Millis> times) {
        double[] laidOut = times.stream().mapToDouble(Millis::laidOut).sorted().toArray();
        double[] drawn = times.stream().mapToDouble(Millis::drawn).sorted().toArray();
        System.out.printf(
                "%-20s %-18s %15.0f ms %13.0f ms %11.0f ms%n",
                sample, page, laidOut[EDITS / 2], drawn[EDITS / 2], drawn[EDITS - 1]);
    }
}
