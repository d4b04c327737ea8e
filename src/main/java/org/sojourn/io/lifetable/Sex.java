package org.sojourn.io.lifetable;

import java.util.Optional;
import java.util.regex.Pattern;
import org.sojourn.core.model.Keyed;

/** Whom a life table's row is about. Its key is what the column {@code sex} holds. */
public enum Sex implements Keyed {
    MALE,
    FEMALE,
    BOTH;

    private static final Pattern MEN = Pattern.compile("(?i)(?<![a-z])(males?|men|mle|mltper)(?![a-z])|^m$");
    private static final Pattern WOMEN = Pattern.compile("(?i)(?<![a-z])(females?|women|fmle|fltper)(?![a-z])|^f$");
    private static final Pattern ALL = Pattern.compile("(?i)(?<![a-z])(both|total|persons|btsx|bltper)(?![a-z])|^all$");

    /** The one sex that a title, a heading or a file's name speaks of. */
    static Optional<Sex> namedIn(String text) {
        boolean men = MEN.matcher(text).find();
        boolean women = WOMEN.matcher(text).find();
        if (men != women) {
            return Optional.of(men ? MALE : FEMALE);
        }
        return !men && ALL.matcher(text).find() ? Optional.of(BOTH) : Optional.empty();
    }
}
