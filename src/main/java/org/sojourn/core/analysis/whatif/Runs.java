package org.sojourn.core.analysis.whatif;

import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.sojourn.core.engine.run.Work;

/** Shares the threads among tasks that each run the model. */
final class Runs {
    private Runs() {}

    /** The results in their order. A task that is the only one gets all the threads, and reports its own progress. */
    static <T> List<T> each(int count, Work work, BiFunction<Integer, Work, T> task) {
        if (count == 1) {
            return List.of(task.apply(0, work));
        }
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        work.forEach(count, i -> {
            results.set(i, task.apply(i, work.alone()));
            return true;
        });
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }
}
