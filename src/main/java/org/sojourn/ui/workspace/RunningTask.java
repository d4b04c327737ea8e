package org.sojourn.ui.workspace;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.sojourn.core.model.Progress;

/** One run of an analysis: carries Cancel to the work, and its progress back, ten times a second at most. */
final class RunningTask implements Progress {
    private static final long REPORT_NANOS = 100_000_000L;

    private final Tasks tasks;
    private final Consumer<ProgressReport> listener;
    private final BooleanSupplier inView;
    private final long started;
    private final AtomicLong lastReport;
    private volatile long took = -1;
    private volatile boolean cancelled;

    RunningTask(Tasks tasks, Consumer<ProgressReport> listener, BooleanSupplier inView) {
        this.inView = inView;
        this.tasks = tasks;
        this.listener = listener;
        this.started = tasks.nanoTime();
        this.lastReport = new AtomicLong(started);
    }

    /** Stops the clock as the work ends, so that a busy FX thread does not make it seem slow. */
    <T> T timing(Supplier<T> work) {
        try {
            return work.get();
        } finally {
            took = nanosSoFar();
        }
    }

    long nanosSoFar() {
        return took >= 0 ? took : tasks.nanoTime() - started;
    }

    @Override
    public boolean isAwaited() {
        return inView.getAsBoolean();
    }

    void cancel() {
        cancelled = true;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    public void report(long done, long total) {
        long now = tasks.nanoTime();
        long last = lastReport.get();
        if (done > 0 && total > 0 && now - last >= REPORT_NANOS && lastReport.compareAndSet(last, now)) {
            double share = Math.min(1, (double) done / total);
            ProgressReport reported = new ProgressReport(share, (now - started) / 1e9 * (1 - share) / share);
            tasks.onUiThread(() -> listener.accept(reported));
        }
    }
}
