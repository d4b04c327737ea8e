package org.sojourn.ui.testing;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import javafx.application.Platform;
import org.sojourn.ui.workspace.Tasks;

/** Background work that a test can wait for. Its clock runs a thousand times too slowly, so no analysis is slow. */
public final class TestTasks {
    private final AtomicInteger unfinished = new AtomicInteger();
    private final Executor pool = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "sojourn-background");
        thread.setDaemon(true);
        return thread;
    });
    final Tasks threaded = new Tasks(counted(pool), counted(Platform::runLater), () -> System.nanoTime() / 1000);

    TestTasks() {}

    /** Does everything at once on the caller's thread. */
    public static Tasks sameThread() {
        return new Tasks(Runnable::run, Runnable::run, () -> 0);
    }

    boolean isIdle() {
        return unfinished.get() == 0;
    }

    private Executor counted(Executor executor) {
        return work -> {
            unfinished.incrementAndGet();
            executor.execute(() -> {
                try {
                    work.run();
                } finally {
                    unfinished.decrementAndGet();
                }
            });
        };
    }
}
