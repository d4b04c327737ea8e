package org.sojourn.core.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.sojourn.core.model.data.Column;

/** The ways of writing an event column that need no asking: 1 and 0, true and false, yes and no. */
public final class EventCoding {
    private static final Set<String> EVENT = Set.of("1", "true", "yes");
    private static final Set<String> CENSORED = Set.of("0", "false", "no");
    private static final int MOST_CODES = 12;

    private EventCoding() {}

    /** Whether every cell that is not empty is in one of the known codings. */
    public static boolean isKnown(Column column) {
        for (int row = 0; row < column.size(); row++) {
            if (!column.isEmpty(row) && Double.isNaN(read(column, row))) {
                return false;
            }
        }
        return true;
    }

    /** Whether the column's name hints that 1 means censored, as in clinical trials' CNSR. */
    public static boolean mayBeReversed(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return !lower.contains("event") && (lower.contains("cens") || lower.contains("cnsr") || lower.equals("alive"));
    }

    /** The different values in the column, in order; none if there are too many for a coding. */
    public static List<String> codes(Column column) {
        Set<String> codes = new TreeSet<>();
        for (int row = 0; row < column.size() && codes.size() <= MOST_CODES; row++) {
            if (!column.isEmpty(row)) {
                codes.add(column.written(row));
            }
        }
        return codes.size() > MOST_CODES ? List.of() : List.copyOf(codes);
    }

    /** A column that is 1 where {@code column} holds one of the codes for an event, and 0 where it holds another. */
    public static Column recoded(Column column, Set<String> eventCodes, String name) {
        double[] events = new double[column.size()];
        Arrays.setAll(
                events, row -> column.isEmpty(row) ? Double.NaN : eventCodes.contains(column.written(row)) ? 1 : 0);
        return Column.ofNumbers(name, events);
    }

    /** 1, 0, or NaN for any other code. */
    static double read(Column column, int row) {
        if (column.isNumber(row)) {
            return column.number(row) == 0 || column.number(row) == 1 ? column.number(row) : Double.NaN;
        }
        String code = column.written(row).strip().toLowerCase(Locale.ROOT);
        return EVENT.contains(code) ? 1 : CENSORED.contains(code) ? 0 : Double.NaN;
    }
}
