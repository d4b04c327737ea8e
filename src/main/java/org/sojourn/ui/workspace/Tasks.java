package org.sojourn.ui.workspace;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import javafx.application.Platform;

/** Where work runs: in the background, with its result handed back to the FX thread. */
public final class Tasks {
    /** More than a window has long analyses, so that saving never waits for one. Their arithmetic shares the cores through {@code Work}. */
    private static final int MOST_AT_ONCE = 16;

    private final Executor background;
    private final Executor ui;
    private final LongSupplier nanoTime;

    /** The clock decides which analyses have been slow. */
    public Tasks(Executor background, Executor ui, LongSupplier nanoTime) {
        this.background = background;
        this.ui = ui;
        this.nanoTime = nanoTime;
    }

    /** Background threads that do not keep the application alive, and the FX thread. */
    public static Tasks threaded() {
        ThreadPoolExecutor pool = new ThreadPoolExecutor(
                MOST_AT_ONCE, MOST_AT_ONCE, 10, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), work -> {
                    Thread thread = new Thread(work, "sojourn-background");
                    thread.setDaemon(true);
                    return thread;
                });
        pool.allowCoreThreadTimeOut(true);
        return new Tasks(pool, Platform::runLater, System::nanoTime);
    }

    /** Tasks that run one at a time, in the order given, as writes to a file must. */
    public Tasks inOrder() {
        Executor queue = new Executor() {
            private CompletableFuture<Void> last = CompletableFuture.completedFuture(null);

            @Override
            public synchronized void execute(Runnable work) {
                last = last.whenCompleteAsync((nothing, failure) -> work.run(), background);
            }
        };
        return new Tasks(queue, ui, nanoTime);
    }

    /** Does the work in the background, then gives its result, or whatever it threw, to the FX thread. */
    public <T> void run(Callable<T> work, Consumer<T> then, Consumer<Throwable> failed) {
        background.execute(() -> ui.execute(attempt(work, then, failed)));
    }

    /** For work that is not expected to fail: if it does, that is logged and shown like any unexpected exception. */
    public <T> void run(Callable<T> work, Consumer<T> then) {
        run(work, then, Tasks::reportUnexpected);
    }

    public void onUiThread(Runnable action) {
        ui.execute(action);
    }

    public long nanoTime() {
        return nanoTime.getAsLong();
    }

    public static void reportUnexpected(Throwable failure) {
        Thread thread = Thread.currentThread();
        thread.getUncaughtExceptionHandler().uncaughtException(thread, failure);
    }

    private static <T> Runnable attempt(Callable<T> work, Consumer<T> then, Consumer<Throwable> failed) {
        try {
            T result = work.call();
            return () -> then.accept(result);
        } catch (Exception | Error failure) {
            return () -> failed.accept(failure);
        }
    }
}
