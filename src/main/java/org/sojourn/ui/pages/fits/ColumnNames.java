package org.sojourn.ui.pages.fits;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.model.TimeUnit;

/** What the name of a trial's column says, however it is written: {@code os_months}, {@code OS (mo)} or {@code osTime}. */
final class ColumnNames {
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?i)(?=time|event|status)");
    private static final Pattern TIME = Pattern.compile(".*(time|dur|follow|surv).*|aval|t|os|[pder]fs|tt[dp]");
    private static final Pattern EVENT = Pattern.compile("(?i).*(event|status|dea[dt]|died|cens|cnsr|progress).*");
    private static final Map<TimeUnit, String> UNITS = Map.of(
            TimeUnit.DAYS, ".*days?",
            TimeUnit.WEEKS, ".*weeks?|wks?",
            TimeUnit.MONTHS, ".*months?|mos?|mths?",
            TimeUnit.YEARS, ".*years?|yrs?");
    private static final Map<String, String> ENDPOINTS = Map.of(
            "os", "os|overall|death|dead|died",
            "pfs", "pfs|prog|progress.*");

    private ColumnNames() {}

    static boolean isTime(String column) {
        List<String> words = words(column);
        return !words.contains("age")
                && (unitIn(column).isPresent() || words.stream().anyMatch(TIME.asMatchPredicate()));
    }

    static boolean isEvent(String column) {
        return EVENT.matcher(column).matches();
    }

    static Optional<TimeUnit> unitIn(String column) {
        return words(column).stream()
                .flatMap(word -> UNITS.entrySet().stream().filter(unit -> word.matches(unit.getValue())))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    /** The name without its words for time, fit to start a parameter's: {@code os} for {@code OS (months)}. */
    static String stem(String column) {
        return words(column).stream()
                .filter(word -> !word.matches("time|in|to|days?|weeks?|wks?|months?|mos?|mths?|years?|yrs?"))
                .collect(Collectors.joining("_"))
                .replaceAll("^[_\\d]+", "");
    }

    /** {@code os} or {@code pfs} where the name tells that it is of overall or progression-free survival. */
    static Optional<String> endpoint(String column) {
        return Stream.of("pfs", "os")
                .filter(endpoint -> words(column).stream()
                        .anyMatch(word -> word.matches(ENDPOINTS.getOrDefault(endpoint, endpoint))))
                .findFirst();
    }

    /** Whether an event column is named for the same thing as a time column. */
    static boolean goTogether(String time, String event) {
        String stem = stem(time);
        return (!stem.isEmpty() && ("_" + String.join("_", words(event)) + "_").contains("_" + stem + "_"))
                || (endpoint(time).isPresent() && endpoint(time).equals(endpoint(event)));
    }

    private static List<String> words(String column) {
        return BETWEEN_WORDS
                .splitAsStream(column)
                .filter(word -> !word.isEmpty())
                .map(word -> word.toLowerCase(Locale.ROOT))
                .toList();
    }
}
