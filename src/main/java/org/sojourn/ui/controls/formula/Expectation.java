package org.sojourn.ui.controls.formula;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.edit.Things;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.State;
import org.sojourn.core.model.UserFunction;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;

/**
 * What the formula at a place must come to, and what it may use.
 *
 * @param parameter the parameter or function that it belongs to, if any
 * @param stayLimit where {@code state_time} stops counting; 0 for no limit
 */
public record Expectation(Kind kind, boolean byStrategy, String parameter, String table, int stayLimit) {
    public static final Expectation ANYTHING = new Expectation(Kind.ANYTHING, false, "", "", 0);

    /** The kinds of formula. */
    public enum Kind {
        ANYTHING,
        NUMBER,
        /** From 0 to 1, or {@code C}. */
        PROBABILITY,
        /** A number of people, or {@code C}. */
        SHARE,
        CURVE,
        /** A number that may use {@code base}. */
        RANGE_END,
        DISTRIBUTION,
        /** The value of a function, whose arguments are not known yet. */
        FUNCTION_VALUE,
        /** A formula over the columns of {@code table}. */
        ROW_TEST
    }

    public static Expectation at(Project project, Place place) {
        String field = place.field();
        Optional<Named> thing = Things.at(project, place);
        if (place.part() == Part.PARAMETER && thing.isPresent()) {
            Kind kind = field.equals("value")
                    ? Kind.ANYTHING
                    : field.equals("distribution") ? Kind.DISTRIBUTION : Kind.RANGE_END;
            return new Expectation(kind, kind == Kind.ANYTHING, thing.get().name(), "", 0);
        }
        if (thing.orElse(null) instanceof UserFunction function) {
            return field.isEmpty() ? ANYTHING : new Expectation(Kind.FUNCTION_VALUE, false, function.name(), "", 0);
        }
        Optional<String> stretched =
                thing.isPresent() ? Optional.empty() : project.setups().stretchedAt(place);
        if (stretched.isPresent()) {
            return new Expectation(Kind.RANGE_END, false, stretched.get(), "", 0);
        }
        if (place.part() == Part.BUDGET_IMPACT && field.contains("_mix.")) {
            return new Expectation(Kind.PROBABILITY, false, "", "", 0);
        }
        if (thing.orElse(null) instanceof DataTable table) {
            return new Expectation(Kind.ROW_TEST, false, "", table.name(), 0);
        }
        if (thing.orElse(null) instanceof Fit fit) {
            return new Expectation(Kind.ROW_TEST, false, "", fit.table(), 0);
        }
        Kind kind =
                switch (field) {
                    case "probability" -> Kind.PROBABILITY;
                    case "initial" -> place.part() == Part.STATE ? Kind.SHARE : Kind.ANYTHING;
                    case "curve", "time" -> Kind.CURVE;
                    default ->
                        field.startsWith("parameters.") || field.startsWith("set.") ? Kind.ANYTHING : Kind.NUMBER;
                };
        boolean byStrategy =
                Set.of(Part.STATE, Part.TRANSITION, Part.TRACKER).contains(place.part()) || kind == Kind.ANYTHING;
        return new Expectation(kind, byStrategy, "", "", stayLimit(project, place));
    }

    /** Those of the function whose value it is. */
    List<String> arguments(Project project) {
        return Named.find(project.functions(), parameter)
                .filter(function -> kind == Kind.FUNCTION_VALUE)
                .map(UserFunction::arguments)
                .orElse(List.of());
    }

    boolean allowsComplement() {
        return kind == Kind.PROBABILITY || kind == Kind.SHARE;
    }

    boolean allowsBase() {
        return kind == Kind.RANGE_END || kind == Kind.DISTRIBUTION;
    }

    private static int stayLimit(Project project, Place place) {
        Optional<? extends Named> owner = place.part() == Part.TRANSITION
                ? place.in(project.transitions()).flatMap(move -> Named.find(project.states(), move.from()))
                : Things.at(project, place);
        return owner.orElse(null) instanceof State state ? state.stateTimeLimit() : 0;
    }
}
