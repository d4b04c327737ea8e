package org.sojourn.core.engine.run;

import java.util.function.IntPredicate;
import org.sojourn.core.model.Progress;

/** The threads that a run may use, and where it reports its progress. */
public record Work(int threads, Progress progress) {
    public static final Work ONE_THREAD = new Work(1, Progress.NONE);

    public Work {
        if (threads < 1) {
            throw new IllegalArgumentException("threads: " + threads);
        }
    }

    public static Work onAllCores(Progress progress) {
        return new Work(Runtime.getRuntime().availableProcessors(), progress);
    }

    /** For one step of a longer task: all the threads, cancellable, with no progress of its own. */
    public Work silent() {
        return new Work(threads, progress.silent());
    }

    /** For one of many tasks: one thread, cancellable, with no progress of its own. */
    public Work alone() {
        return new Work(1, progress.silent());
    }

    /**
     * Runs tasks 0 to {@code count} - 1, started in that order, and reports each as progress. Once one returns false no
     * more are started, but all before it finish. What a task throws is thrown here, after all threads have ended.
     */
    public void forEach(int count, IntPredicate task) {
        Workers.SHARED.run(this, count, task);
    }
}
