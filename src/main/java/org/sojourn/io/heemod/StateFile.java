package org.sojourn.io.heemod;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.State;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.problem.Place;

/** The states, and an outcome for each column of their values, with its discount rate. */
final class StateFile {
    static final String STATE = ".state";
    private static final String DISCOUNT = ".discount.";

    private final Tabular file;
    private final PendingImport pending;
    private final Translator translator;
    private final List<StrategyRows> states;
    private final List<Strategy> strategies;

    /** By strategy and state, each value so far as later ones see it: already discounted. */
    private final Map<List<String>, Map<String, String>> earlier = new HashMap<>();

    StateFile(Tabular file, PendingImport pending) {
        this.file = file;
        this.pending = pending;
        translator = pending.translator();
        states = StrategyRows.of(file, pending, STATE);
        strategies = pending.project().strategies();
    }

    void read() {
        List<State> read = new ArrayList<>();
        for (StrategyRows state : states) {
            Tabular.Row first = state.first();
            read.add(State.named(first.get(STATE)).withAbout(About.NONE.withNotes(first.comment())));
            pending.cameFrom(Place.Part.STATE, first.get(STATE), first.place());
        }
        pending.change(project -> project.withStates(read));
        for (String column : file.columns()) {
            if (column.startsWith(DISCOUNT)) {
                if (!file.has(column.substring(DISCOUNT.length()))) {
                    pending.note(
                            file.place(),
                            "The column " + column + " discounts a value that the file does not have. It is left out.");
                }
            } else if (!column.equals(STATE) && !column.equals(StrategyRows.STRATEGY)) {
                readValue(column);
            }
        }
    }

    /** Adds an outcome that is worked out from the others' discounted values. */
    void addDerived(String name, String expression, Place place) {
        add(name, Formula.NONE, (state, strategy) -> translator
                .formula(expression, place, earlierIn(state, strategy))
                .text());
    }

    private void readValue(String column) {
        Map<String, String> rates = new HashMap<>();
        strategies.forEach(strategy -> rates.put(strategy.name(), givenRate(column, strategy.name())));
        Optional<String> shared = rates.values().stream().allMatch("0"::equals) ? sharedRate(column) : Optional.empty();
        shared.ifPresent(rate -> rates.replaceAll((strategy, none) -> rate));
        Formula discount = StrategyRows.merged(strategies, strategy -> rates.getOrDefault(strategy, "0"));
        add(column, discount, (state, strategy) -> {
            Tabular.Row row = state.of(strategy);
            Map<String, String> locals = earlierIn(state, strategy);
            if (row.get(column).isEmpty()) {
                pending.note(row.at(column), "The value is missing, and is taken as 0.");
            }
            String written = row.get(column).isEmpty() ? "0" : row.get(column);
            String value = shared.flatMap(rate -> plainDiscount(row, column))
                    .map(call -> call.get("x"))
                    .orElseGet(() ->
                            translator.formula(written, row.at(column), locals).text());
            String rate = rates.getOrDefault(strategy, "0");
            locals.put(column, rate.equals("0") ? value : Calls.discounted(value, rate));
            return value;
        });
    }

    private void add(String outcome, Formula rate, BiFunction<StrategyRows, String, String> valueOf) {
        Outcome added =
                Outcome.of(outcome, Outcome.Role.OTHER).withDiscount(rate.text().equals("0") ? Formula.NONE : rate);
        pending.change(project -> project.withOutcomes(Edits.added(project.outcomes(), added)));
        pending.cameFrom(Place.Part.OUTCOME, outcome, file.place());
        for (StrategyRows rows : states) {
            int index = Named.indexOf(pending.project().states(), rows.first().get(STATE));
            Formula value = StrategyRows.merged(strategies, strategy -> valueOf.apply(rows, strategy));
            if (!value.text().equals("0")) {
                pending.change(project -> project.changeState(
                        index, state -> state.withValues(Edits.put(state.values(), outcome, value))));
            }
        }
    }

    /** A strategy has one rate for a value, which may stand in any of its rows. */
    private String givenRate(String value, String strategy) {
        String column = DISCOUNT + value;
        List<Tabular.Row> rows = states.stream()
                .map(state -> state.of(strategy))
                .filter(row -> !row.get(column).isEmpty())
                .toList();
        if (rows.isEmpty()) {
            if (file.has(column)) {
                pending.note(
                        file.place(),
                        "The column " + column + " has no rate for " + strategy + ", so that is not discounted.");
            }
            return "0";
        }
        Tabular.Row first = rows.get(0);
        String message = "A value has one discount rate in all states, so this gives way to " + first.get(column) + ".";
        rows.stream()
                .filter(row -> !row.get(column).equals(first.get(column)))
                .forEach(row -> pending.note(row.at(column), message));
        String rate = translator.formula(first, column).text();
        translator.checkRate(rate, first.at(column));
        return rate;
    }

    /** Where every value of the column is 0 or a plain discount() at one rate, that rate can be the outcome's own. */
    private Optional<String> sharedRate(String column) {
        Set<Optional<String>> rates = file.rows().stream()
                .filter(row -> !row.get(column).isEmpty() && Tabular.number(row.get(column)) != 0)
                .map(row -> plainDiscount(row, column).map(call -> call.get("r")))
                .collect(Collectors.toSet());
        return rates.size() == 1 ? rates.iterator().next().filter(rate -> !translator.changes(rate)) : Optional.empty();
    }

    /** A call with x and r alone, in which no other column is used. */
    private Optional<Arguments> plainDiscount(Tabular.Row row, String column) {
        return translator
                .argumentsOf("discount", row.get(column), row.at(column))
                .filter(given -> given.size() == 2
                        && given.stream().allMatch(each -> Set.of("", "x", "r").contains(each.name())))
                .filter(given -> given.stream()
                        .flatMap(each -> Syntax.of(Formula.of(each.value())).names().stream())
                        .noneMatch(name -> !name.equals(column) && file.has(name)))
                .map(given -> new Arguments("discount", given, "x", "r"))
                .filter(call -> call.has("x") && call.has("r"));
    }

    private Map<String, String> earlierIn(StrategyRows state, String strategy) {
        return earlier.computeIfAbsent(List.of(strategy, state.first().get(STATE)), key -> new HashMap<>());
    }
}
