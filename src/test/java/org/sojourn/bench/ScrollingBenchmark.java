package org.sojourn.bench;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.ScrollBar;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.shell.MainWindow;
import org.sojourn.ui.shell.storage.Opened;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.TestDesktop;

/**
 * Times a step of scrolling, and of moving the selection, in a sheet of 2,000 parameters and in a table of a million
 * rows. Run it headless, as the tests are run. Drawing is of the whole window, in software, so it is more than a screen
 * needs.
 */
public final class ScrollingBenchmark {
    private static final int WARM_UP = 60;
    private static final int STEPS = 101;
    private static final double ROWS_A_NOTCH = 4 / 3.0;

    private ScrollingBenchmark() {}

    public static void main(String[] arguments) throws Exception {
        try (TestDesktop desktop = new TestDesktop(Files.createTempDirectory("sojourn"), 1280, 720)) {
            MainWindow window = TestDesktop.onFx(() -> desktop.windows.open(Opened.fresh(project())));
            System.out.printf("%-12s %-10s %18s %16s%n", "page", "step", "laid out, median", "drawn, median");
            for (String page : List.of("Parameters", "Data tables")) {
                TestDesktop.runOnFx(() -> window.workspace().navigator().goTo(page));
                desktop.settle();
                Scene scene = window.stage().getScene();
                Sheet sheet = TestDesktop.onFx(() -> (Sheet) scene.lookup(".sheet"));
                ScrollBar bar = TestDesktop.onFx(() -> (ScrollBar) sheet.lookup(".scroll-bar:vertical"));
                report(page, "wheel", scene, step -> bar.setValue(ROWS_A_NOTCH * step));
                report(page, "scroll bar", scene, step -> bar.setValue(bar.getMax() * step / (WARM_UP + STEPS)));
                report(page, "arrow key", scene, step -> sheet.select(step, 1));
            }
        }
        // The headless toolkit throws on an orderly exit.
        Runtime.getRuntime().halt(0);
    }

    private static void report(String page, String name, Scene scene, IntConsumer move) {
        double[] laidOut = new double[WARM_UP + STEPS];
        double[] drawn = new double[WARM_UP + STEPS];
        IntStream.range(0, laidOut.length)
                .forEach(step -> TestDesktop.runOnFx(() -> {
                    long start = System.nanoTime();
                    move.accept(step);
                    scene.getRoot().applyCss();
                    scene.getRoot().layout();
                    laidOut[step] = (System.nanoTime() - start) / 1e6;
                    scene.snapshot(null);
                    drawn[step] = (System.nanoTime() - start) / 1e6;
                }));
        System.out.printf("%-12s %-10s %15.1f ms %13.1f ms%n", page, name, median(laidOut), median(drawn));
    }

    private static double median(double[] times) {
        return Arrays.stream(times).skip(WARM_UP).sorted().toArray()[STEPS / 2];
    }

    private static Project project() {
        Project starter = Starters.of(ModelType.COHORT);
        List<Parameter> parameters = new ArrayList<>(starter.parameters());
        while (parameters.size() < 2_000) {
            int number = parameters.size();
            parameters.add(
                    Parameter.of("x" + number, number % 3 == 0 ? Formula.of("c_sick / " + number) : Formula.of(number))
                            .withLow(Formula.of("base * 0.8"))
                            .withHigh(Formula.of("base * 1.2"))
                            .withDistribution(Formula.of("gamma(sd = 0.1 * base)"))
                            .withGroup("Group " + number / 50));
        }
        Random random = new Random(1);
        return starter.withParameters(parameters)
                .withTables(List.of(DataTable.of(
                        "data",
                        Stream.of("a", "b", "c", "d")
                                .map(name -> Column.ofNumbers(
                                        name, random.doubles(Limits.TABLE_ROWS).toArray()))
                                .toArray(Column[]::new))));
    }
}
