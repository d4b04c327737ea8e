package org.sojourn.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Position;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.board.Board;
import org.sojourn.ui.shell.MainWindow;
import org.sojourn.ui.shell.storage.Opened;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.TestDesktop;

/**
 * Times the frames of a drag in a diagram of 60 states and 300 transitions, in the real window. Run it headless, as the
 * tests are run. The FX thread routes the arrows, places the labels and records the painting; the render thread's work
 * is timed as a snapshot of the board in software, which a graphics card does faster.
 */
public final class DiagramDragBenchmark {
    private static final int STATES = 60;
    private static final int TRANSITIONS = 300;
    private static final int WARM_UP = 100;
    private static final int FRAMES = 100;

    private DiagramDragBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        try (TestDesktop desktop = new TestDesktop(Files.createTempDirectory("sojourn"), 1920, 1080)) {
            MainWindow window = TestDesktop.onFx(() -> desktop.windows.open(Opened.fresh(model())));
            desktop.settle();
            Board board =
                    (Board) TestDesktop.onFx(() -> window.stage().getScene().lookup(".board"));
            // With all of it in view, which is the most to draw.
            TestDesktop.runOnFx(board::fit);
            desktop.settle();
            TestDesktop.runOnFx(() -> mouse(board, MouseEvent.MOUSE_PRESSED, 1200, 400));
            double[] onFxThread = new double[FRAMES];
            double[] rendering = new double[FRAMES];
            double[] busy = new double[FRAMES];
            ThreadMXBean threads = ManagementFactory.getThreadMXBean();
            for (int frame = -WARM_UP; frame < FRAMES; frame++) {
                int at = frame;
                TestDesktop.runOnFx(() -> {
                    long start = System.nanoTime();
                    long used = threads.getCurrentThreadCpuTime();
                    mouse(
                            board,
                            MouseEvent.MOUSE_DRAGGED,
                            1200 + 300 * Math.sin(at / 5.0),
                            400 + 200 * Math.cos(at / 5.0));
                    board.layout();
                    long recorded = System.nanoTime();
                    busy[Math.max(0, at)] = (threads.getCurrentThreadCpuTime() - used) / 1e6;
                    board.snapshot(null, null);
                    onFxThread[Math.max(0, at)] = (recorded - start) / 1e6;
                    rendering[Math.max(0, at)] = (System.nanoTime() - recorded) / 1e6;
                });
            }
            TestDesktop.runOnFx(() -> mouse(board, MouseEvent.MOUSE_RELEASED, 1300, 500));
            System.out.println("Last edit: "
                    + TestDesktop.onFx(
                            () -> window.workspace().document().undoName().get()));
            report("FX thread", onFxThread);
            report("of it, processor", busy);
            report("software rendering", rendering);
        }
        // The headless toolkit throws on an orderly exit.
        Runtime.getRuntime().halt(0);
    }

    private static void mouse(Board board, EventType<MouseEvent> type, double x, double y) {
        Point2D screen = board.onScreen(x, y);
        Point2D scene = board.localToScene(board.screenToLocal(screen));
        board.fireEvent(new MouseEvent(
                type,
                scene.getX(),
                scene.getY(),
                screen.getX(),
                screen.getY(),
                MouseButton.PRIMARY,
                1,
                false,
                false,
                false,
                false,
                true,
                false,
                false,
                false,
                false,
                false,
                null));
    }

    private static void report(String what, double[] millis) {
        Arrays.sort(millis);
        System.out.printf(
                "%-20s median %.1f ms, 95th percentile %.1f ms a frame%n",
                what, millis[FRAMES / 2], millis[FRAMES * 95 / 100]);
    }

    /** A grid of states, each leading to five of those listed near it. */
    private static Project model() {
        List<State> states = new ArrayList<>();
        for (int i = 0; i < STATES; i++) {
            int row = i / 8;
            states.add(State.named("State " + i).withPosition(new Position(300.0 * (i % 8), 200.0 * row)));
        }
        int[] steps = {1, 7, 8, 10, 17};
        List<Transition> moves = IntStream.range(0, TRANSITIONS)
                .mapToObj(i -> Transition.of(
                        "State " + i % STATES,
                        "State " + (i + steps[i / STATES]) % STATES,
                        Transition.Kind.PROBABILITY,
                        Formula.of("p_sick / " + (2 + i % 7))))
                .toList();
        return Starters.of(ModelType.COHORT).withStates(states).withTransitions(moves);
    }
}
