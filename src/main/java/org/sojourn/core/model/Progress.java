package org.sojourn.core.model;

import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;

/**
 * Lets long work report how far it is, and find out whether it has been cancelled. It may be called from any thread.
 */
public interface Progress {
    Progress NONE = new Progress() {
        @Override
        public void report(long done, long total) {}

        @Override
        public boolean isCancelled() {
            return false;
        }
    };

    void report(long done, long total);

    boolean isCancelled();

    /** Unwinds the work with a {@link CancellationException} once it has been cancelled. */
    default void stopIfCancelled() {
        if (isCancelled()) {
            throw new CancellationException();
        }
    }

    /** Whether someone is waiting for the result now. Work that nobody is waiting for gives way to it. */
    default boolean isAwaited() {
        return true;
    }

    /** For a step of the work that can be cancelled but has no progress of its own to show. */
    default Progress silent() {
        return step((done, total) -> {});
    }

    /** For a step of the work, whose reports go to {@code reporting}. */
    default Progress step(BiConsumer<Long, Long> reporting) {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(long done, long total) {
                reporting.accept(done, total);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }

            @Override
            public boolean isAwaited() {
                return whole.isAwaited();
            }
        };
    }
}
