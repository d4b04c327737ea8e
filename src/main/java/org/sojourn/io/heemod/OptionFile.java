package org.sojourn.io.heemod;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.edit.FreeNames;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Operator;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Counting;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.PsaSetup;

/** The options, with heemod's defaults for those that are not given. */
final class OptionFile {
    private static final Set<String> KNOWN =
            Set.of("cost", "effect", "init", "method", "base", "cycles", "n", "num_cores");
    private static final Map<String, Counting> METHODS =
            Map.of("life-table", Counting.HALF_CYCLE, "beginning", Counting.START, "end", Counting.END);

    private final PendingImport pending;
    private final Place whole;
    private final Map<String, Tabular.Row> options = new HashMap<>();

    /** {@code whole} is where options that are missing are reported. */
    OptionFile(List<Tabular.Row> rows, Place whole, PendingImport pending) {
        this.pending = pending;
        this.whole = whole;
        for (Tabular.Row row : rows) {
            String name = row.get("option");
            if (!KNOWN.contains(name)) {
                pending.note(row.place(), "heemod has no option " + name + ". It is left out.");
            } else if (!row.get("value").isEmpty() && options.putIfAbsent(name, row) != null) {
                pending.note(row.place(), "The option " + name + " is given above already. This row is left out.");
            }
        }
    }

    void apply(StateFile states) {
        set(Setting.HORIZON, Integer.toString(count("cycles", 1)));
        if (!options.containsKey("cycles")) {
            pending.note(
                    whole,
                    "No option gives the cycles, so the model runs for one, as in heemod. Set the horizon under Settings.");
        }
        set(Setting.VALUES_PER, Settings.ValuesPer.CYCLE.key());
        set(Setting.DISCOUNT_AT, Settings.DiscountAt.START.key());
        set(Setting.COUNTING, counting().key());
        int draws = count("n", PsaSetup.DEFAULT.draws());
        pending.change(project -> project.withPsa(project.psa().withDraws(draws)));
        startPeople();
        giveRole("cost", Outcome.Role.COST, Setting.DISCOUNT_COSTS, states);
        giveRole("effect", Outcome.Role.EFFECT, Setting.DISCOUNT_EFFECTS, states);
        given("base").ifPresent(row -> {
            int index = Named.indexOf(pending.project().strategies(), row.get("value"));
            if (index < 0) {
                pending.note(
                        row.place(), "There is no strategy " + row.get("value") + ", so the first is the reference.");
            } else {
                pending.change(project -> project.withStrategies(Edits.moved(project.strategies(), index, 0)));
            }
        });
    }

    private Counting counting() {
        String method = text("method", "life-table");
        Optional<Counting> known = METHODS.entrySet().stream()
                .filter(each -> each.getKey().startsWith(method))
                .map(Map.Entry::getValue)
                .findFirst();
        if (known.isEmpty()) {
            pending.note(
                    placeOf("method"),
                    "The method must be life-table, beginning or end, not " + method
                            + ". Half-cycle counting is used.");
        }
        return known.orElse(Counting.HALF_CYCLE);
    }

    private int count(String option, int fallback) {
        double count = Tabular.number(text(option, Integer.toString(fallback)));
        if (count >= 1 && count == (int) count) {
            return (int) count;
        }
        pending.note(placeOf(option), option + " must be a whole number above 0. It is taken as " + fallback + ".");
        return fallback;
    }

    private void startPeople() {
        int states = pending.project().states().size();
        String[] counts = text("init", "").replaceFirst("^c\\((.*)\\)$", "$1").split(",", -1);
        double[] people = Stream.of(counts)
                .map(String::strip)
                .mapToDouble(Tabular::number)
                .toArray();
        if (people.length != states || !Arrays.stream(people).allMatch(count -> count >= 0)) {
            String needs = "init needs a number for each of the " + states + " states.";
            given("init").ifPresent(row -> pending.note(row.place(), needs + " 1000 people start in the first."));
            people = new double[] {1000};
        }
        for (int i = 0; i < people.length; i++) {
            int index = i;
            Formula initial = people[i] == 0 ? Formula.NONE : Formula.of(people[i]);
            pending.change(project -> project.changeState(index, state -> state.withInitial(initial)));
        }
    }

    /** heemod works the option out from the totals, which a new outcome can do cycle by cycle only if it is linear. */
    private void giveRole(String option, Outcome.Role role, Setting rate, StateFile states) {
        List<String> free = Named.names(pending.project().outcomes().stream()
                .filter(outcome -> outcome.role() == Outcome.Role.OTHER)
                .toList());
        String text = text(option, "");
        Optional<Expr> tree = Syntax.of(Formula.of(text)).tree();
        String chosen;
        if (tree.orElse(null) instanceof Expr.Name name && free.contains(name.name())) {
            chosen = name.name();
        } else if (tree.filter(this::isLinear).isPresent()) {
            chosen = FreeNames.among(pending.project().outcomes(), "total_" + option);
            states.addDerived(chosen, text, placeOf(option));
        } else {
            String fault = text.isEmpty()
                    ? "No option says which value is the " + option
                    : text + " is no value of the states, nor a weighted sum of them";
            pending.note(placeOf(option), fault + ". Give an outcome that role.");
            return;
        }
        int index = Named.indexOf(pending.project().outcomes(), chosen);
        set(rate, pending.project().outcomes().get(index).discount().text());
        pending.change(project ->
                project.changeOutcome(index, outcome -> outcome.withRole(role).withDiscount(Formula.NONE)));
    }

    private boolean isLinear(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return switch (binary.operator()) {
                case ADD, SUBTRACT -> isLinear(binary.left()) && isLinear(binary.right());
                case MULTIPLY, DIVIDE ->
                    (isLinear(binary.left()) && binary.right().names().isEmpty())
                            || (binary.operator() == Operator.MULTIPLY
                                    && binary.left().names().isEmpty()
                                    && isLinear(binary.right()));
                default -> false;
            };
        }
        return expr instanceof Expr.Negation negation
                ? isLinear(negation.operand())
                : expr instanceof Expr.Name name
                        && Named.indexOf(pending.project().outcomes(), name.name()) >= 0;
    }

    private Optional<Tabular.Row> given(String option) {
        return Optional.ofNullable(options.get(option));
    }

    private String text(String option, String fallback) {
        return given(option).map(row -> row.get("value")).orElse(fallback);
    }

    private Place placeOf(String option) {
        return given(option).map(Tabular.Row::place).orElse(whole);
    }

    private void set(Setting setting, String text) {
        pending.change(project -> project.withSetting(setting, text));
    }
}
