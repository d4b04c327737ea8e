package org.sojourn.ui.controls.kit;

import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.util.Duration;
import org.sojourn.ui.workspace.Analysis;

/**
 * An analysis's status as the user should see it. A run that ends within a moment never shows as running, so that
 * results do not flicker with each edit.
 */
public final class Staleness {
    private static final Duration MOMENT = Duration.millis(250);

    private Staleness() {}

    /** Calls back now, and whenever there is something else to show. */
    public static void follow(Analysis<?> analysis, Consumer<Analysis.Status> show) {
        PauseTransition moment = new PauseTransition(MOMENT);
        Runnable showNow = () -> show.accept(analysis.status().get());
        moment.setOnFinished(event -> showNow.run());
        analysis.status().addListener((property, before, now) -> {
            if (now == Analysis.Status.RUNNING && before != Analysis.Status.WAITING) {
                moment.playFromStart();
            } else {
                moment.stop();
                showNow.run();
            }
        });
        analysis.problems().addListener((property, before, now) -> {
            if (analysis.status().get() == Analysis.Status.FAILED) {
                showNow.run();
            }
        });
        showNow.run();
    }
}
