package org.sojourn.core.engine.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The one pool of threads that all runs share. A caller works through its own tasks, so that none waits for a free
 * thread, and the pool joins in. Runs that someone is waiting for are served first, and the others pause for them.
 */
final class Workers {
    static final Workers SHARED = new Workers();

    /** A pause ends by itself, in case the run that it is for needs something that the paused one holds. */
    private static final long PAUSE_MILLIS = 50;

    private final List<Job> open = new ArrayList<>();
    private int threads;

    /** The tasks of one call. The pool's lock guards its fields. */
    private static final class Job {
        final Work work;
        final int count;
        final IntPredicate task;
        int next;
        int done;
        int helpers;

        @Nullable
        Throwable thrown;

        Job(Work work, int count, IntPredicate task) {
            this.work = work;
            this.count = count;
            this.task = task;
        }
    }

    void run(Work work, int count, IntPredicate task) {
        if (work.threads() == 1) {
            for (int i = 0; i < count; i++) {
                work.progress().stopIfCancelled();
                boolean goesOn = task.test(i);
                work.progress().report(i + 1, count);
                if (!goesOn) {
                    return;
                }
            }
            return;
        }
        Job job = new Job(work, count, task);
        open(job);
        for (int i = takeOwn(job); i >= 0; i = takeOwn(job)) {
            perform(job, i);
        }
        Throwable thrown = close(job);
        if (thrown instanceof Error error) {
            throw error;
        }
        if (thrown instanceof RuntimeException exception) {
            throw exception;
        }
    }

    /** The pool grows to the most threads that one run has asked for, less the caller's own. */
    private synchronized void open(Job job) {
        open.add(job);
        for (; threads < Math.min(job.work.threads(), job.count) - 1; threads++) {
            Thread thread = new Thread(this::serve, "sojourn-worker");
            thread.setDaemon(true);
            thread.start();
        }
        if (job.count > 1) {
            notifyAll();
        }
    }

    private synchronized int takeOwn(Job job) {
        long until = System.nanoTime() + PAUSE_MILLIS * 1_000_000;
        while (job.next < job.count
                && !job.work.progress().isAwaited()
                && isAnyAwaited()
                && System.nanoTime() - until < 0) {
            pause(PAUSE_MILLIS);
        }
        return job.next < job.count ? job.next++ : -1;
    }

    private synchronized @Nullable Throwable close(Job job) {
        while (job.helpers > 0) {
            pause(0);
        }
        open.remove(job);
        notifyAll();
        return job.thrown;
    }

    private void serve() {
        while (true) {
            help();
        }
    }

    private void help() {
        Job job;
        int index;
        synchronized (this) {
            while ((job = mostUrgent()) == null) {
                pause(0);
            }
            job.helpers++;
            index = job.next++;
        }
        perform(job, index);
        synchronized (this) {
            job.helpers--;
            if (job.next >= job.count) {
                notifyAll();
            }
        }
    }

    private @Nullable Job mostUrgent() {
        boolean onlyAwaited = isAnyAwaited();
        return open.stream()
                .filter(job -> job.next < job.count
                        && job.helpers < job.work.threads() - 1
                        && (!onlyAwaited || job.work.progress().isAwaited()))
                .min(Comparator.comparingInt(job -> job.helpers))
                .orElse(null);
    }

    private boolean isAnyAwaited() {
        return open.stream().anyMatch(job -> job.work.progress().isAwaited());
    }

    private void perform(Job job, int index) {
        try {
            job.work.progress().stopIfCancelled();
            boolean goesOn = job.task.test(index);
            int done;
            synchronized (this) {
                job.next = goesOn ? job.next : job.count;
                done = ++job.done;
            }
            job.work.progress().report(done, job.count);
        } catch (RuntimeException | Error failure) {
            synchronized (this) {
                job.thrown = job.thrown == null ? failure : job.thrown;
                job.next = job.count;
            }
        }
    }

    // Each caller tests its own condition in a loop.
    @SuppressWarnings("WaitNotInLoop")
    private void pause(long millis) {
        try {
            wait(millis);
        } catch (InterruptedException ignored) {
            // Runs are stopped through their Progress, never by interruption.
        }
    }
}
