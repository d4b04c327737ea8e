package org.sojourn.io.table;

import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Limits;

/** Unwinds a reading that cannot go on. {@link TableFile} makes a problem of its message. */
final class UnreadableFile extends RuntimeException {
    private static final long serialVersionUID = 1;

    UnreadableFile(String message) {
        super(message);
    }

    UnreadableFile(String message, Throwable cause) {
        super(message, cause);
    }

    static UnreadableFile tooManyRows() {
        return new UnreadableFile(
                "The table has more than the limit of " + Numbers.count(Limits.TABLE_ROWS) + " rows.");
    }
}
