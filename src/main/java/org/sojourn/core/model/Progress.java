package org.sojourn.core.model;

import java.util.concurrent.CancellationException;

/** How long work says where it is, and learns that it should stop. It may be called from any thread. */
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

    /** For a step of the work that can be cancelled but has no progress of its own to show. */
    default Progress silent() {
        Progress whole = this;
        return new Progress() {
            @Override
            public void report(long done, long total) {}

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
