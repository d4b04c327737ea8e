package org.sojourn.core.model.problem;

import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A place in the words of the window, where {@link Place#toString} has those of the file. */
public final class PlaceWords {
    /** For the file's keys that say nothing as they stand. */
    private static final Map<String, String> WORDS = Map.ofEntries(
            Map.entry("one_way", "one-way curve"),
            Map.entry("across", "two-way map, across"),
            Map.entry("up", "two-way map, up"),
            Map.entry("initial", "at the start"),
            Map.entry("se", "standard error"),
            Map.entry("wtp", "willingness to pay"),
            Map.entry("discount_costs", "discount rate for costs"),
            Map.entry("discount_effects", "discount rate for effects"),
            Map.entry("use", "shared subtree"),
            Map.entry("enter", "state entered"));

    private PlaceWords() {}

    /** Such as {@code State sick, cost on entry}. */
    public static String of(Place place) {
        String text = place.at(field(place, UnaryOperator.identity()))
                .toString()
                .replaceFirst("^\\w+", place.part().key().replace('_', ' '));
        int capitals = place.part() == Place.Part.PSA ? 3 : 1;
        return text.substring(0, capitals).toUpperCase(Locale.ROOT) + text.substring(capitals);
    }

    /** A place's field in words: {@code years.2.new_mix} reads {@code year 2, new mix}. */
    public static String field(Place place, UnaryOperator<String> outcomeTitle) {
        String field = place.field();
        if (place.part() == Place.Part.FILE) {
            return field;
        }
        int dot = field.indexOf('.');
        String key = field.substring(dot + 1);
        return switch (dot < 0 ? "" : field.substring(0, dot)) {
            case "values" -> outcomeTitle.apply(key);
            case "entry_values" -> outcomeTitle.apply(key) + " on entry";
            case "start_values" -> outcomeTitle.apply(key) + " at the start";
            case "with" -> key + " in the subtree";
            case "set" -> "new value of " + key;
            case "parameters" -> place.part() == Place.Part.SCENARIO ? key : path(field);
            case "inputs" -> place.part() == Place.Part.TABLE ? "column " + key.replace(".", ", ") : path(field);
            default -> path(field);
        };
    }

    private static String path(String field) {
        // What follows a mix is a strategy's name, which stays as it is.
        String[] halves = field.split("(?<=_mix)\\.", 2);
        String words = Stream.of(halves[0]
                        .replaceFirst("^inputs\\.", "sliders.")
                        .replaceFirst("\\.parameter$", "")
                        .replaceAll("s\\.([0-9]+)", " $1")
                        .split("\\.", -1))
                .map(key -> WORDS.getOrDefault(key, key.replace('_', ' ')))
                .collect(Collectors.joining(", "));
        return halves.length == 1 ? words : words + ", " + halves[1];
    }
}
