package org.sojourn.ui.controls.chart;

import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.sojourn.ui.workspace.Tasks;

/**
 * Background work of which only the newest matters, such as what follows a slider. One piece runs at a time, and of
 * those that arrive meanwhile only the last is kept. Used on the FX thread.
 */
public final class Latest {
    private final Tasks tasks;
    private boolean busy;
    private @Nullable Runnable waiting;

    public Latest(Tasks tasks) {
        this.tasks = tasks;
    }

    public <T> void run(Callable<T> work, Consumer<T> then) {
        waiting = () -> tasks.run(
                work,
                result -> finish(() -> then.accept(result)),
                failure -> finish(() -> Tasks.reportUnexpected(failure)));
        if (!busy) {
            startNext();
        }
    }

    private void finish(Runnable reply) {
        try {
            reply.run();
        } finally {
            startNext();
        }
    }

    private void startNext() {
        Runnable next = waiting;
        waiting = null;
        busy = next != null;
        if (next != null) {
            next.run();
        }
    }
}
