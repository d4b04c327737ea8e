package org.sojourn.core.engine.run;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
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

    /** As {@link #forEach}, for tasks that each give a result. */
    public <T> List<T> map(int count, IntFunction<T> task) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        forEach(count, i -> {
            results.set(i, task.apply(i));
            return true;
        });
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /** For tasks that each run the model. One that is alone gets all the threads, and reports its own progress. */
    public <T> List<T> share(int count, BiFunction<Integer, Work, T> task) {
        return count == 1 ? List.of(task.apply(0, this)) : map(count, i -> task.apply(i, alone()));
    }
}
