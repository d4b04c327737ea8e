package org.sojourn.export.workbook.model;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Place;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.translate.StrategyCells;
import org.sojourn.export.workbook.translate.StrategyCells.Section;

/** Collects what one run spends and gains, then weighs, discounts and adds it up. */
final class Accounts {
    private static final Style AMOUNT = Style.PLAIN.shownAs("#,##0.0000");
    private static final Style MONEY = Style.PLAIN.shownAs("#,##0.00");

    /** Amounts that are weighed and discounted alike. */
    enum Kind {
        AT_START("at time 0"),
        JOINING("of joining"),
        START_MEMBERS("of start members"),
        END_MEMBERS("of end members"),
        EVENTS("of moves");

        private final String words;

        Kind(String words) {
            this.words = words;
        }
    }

    private record Account(int outcome, Kind kind) {}

    private final RunModel model;
    private final StrategyCells run;
    private final List<Outcome> outcomes;
    private final Map<Account, List<Fx>> terms = new HashMap<>();
    private final Map<Fx, BiFunction<Outcome, Kind, Fx>> discounts = new HashMap<>();
    private final List<Fx> discounted = new ArrayList<>();
    private final List<Fx> undiscounted = new ArrayList<>();

    Accounts(RunModel model) {
        this.model = model;
        run = model.run();
        outcomes = model.project().outcomes();
    }

    /** {@code values} are by outcome, and {@code forAll} turns one into the amount for those whom it concerns. */
    void add(Kind kind, List<Fx> values, UnaryOperator<Fx> forAll) {
        for (int outcome = 0; outcome < values.size(); outcome++) {
            if (!values.get(outcome).equals(ZERO)) {
                terms.computeIfAbsent(new Account(outcome, kind), key -> new ArrayList<>())
                        .add(forAll.apply(values.get(outcome)));
            }
        }
    }

    void close() {
        for (int outcome = 0; outcome < outcomes.size(); outcome++) {
            if (model.project().type().hasStates()) {
                byCycle(outcome);
            } else {
                discounted.add(sum(outcome, Kind.AT_START));
                undiscounted.add(sum(outcome, Kind.AT_START));
            }
        }
    }

    Fx total(int outcome, boolean isDiscounted) {
        return (isDiscounted ? discounted : undiscounted).get(outcome);
    }

    private void byCycle(int index) {
        Outcome outcome = outcomes.get(index);
        Fx length = model.cells().cycleLength();
        Fx per = Fx.when(model.settings().is(Setting.VALUES_PER, "year"), length, ONE);
        Fx years = run.keep(Section.INPUTS, "What state values are multiplied by", per);
        Fx weight = run.keep(
                Section.COUNTING,
                "Weight of start members",
                model.settings().startWeight(run.modelTime(), model.cycles()));
        Fx endWeight = ONE.minus(weight).times(years);
        BiFunction<Outcome, Kind, Fx> discount = discount(index);
        Fx plain = ZERO;
        Fx present = ZERO;
        for (Kind kind : EnumSet.range(Kind.JOINING, Kind.EVENTS)) {
            Fx amount = sum(index, kind);
            if (!amount.equals(ZERO)) {
                Fx weighed =
                        switch (kind) {
                            case START_MEMBERS -> weight.times(years).times(amount);
                            // Uncounted end members may have a time in state that their values do not cover.
                            case END_MEMBERS -> Fx.when(weight.is("=", 1), ZERO, endWeight.times(amount));
                            default -> amount;
                        };
                Fx column = run.store(Section.COUNTING, outcome.title() + " " + kind.words, weighed, 0)
                        .ref();
                plain = plain.plus(column);
                present = present.plus(column.times(discount.apply(outcome, kind)));
            }
        }
        discounted.add(totalOf(index, ", discounted", present));
        undiscounted.add(totalOf(index, ", undiscounted", plain));
    }

    private Fx totalOf(int index, String basis, Fx eachCycle) {
        Outcome outcome = outcomes.get(index);
        Fx first = sum(index, Kind.AT_START);
        CellBlock column = run.column(Section.TOTALS, outcome.title() + basis)
                .styled(outcome.role() == Outcome.Role.COST ? MONEY : AMOUNT)
                .fill(first, eachCycle);
        return run.total(column, model.cycles());
    }

    private Fx sum(int outcome, Kind kind) {
        return run.sum(
                outcomes.get(outcome).title() + " " + kind.words,
                terms.getOrDefault(new Account(outcome, kind), List.of()));
    }

    private BiFunction<Outcome, Kind, Fx> discount(int index) {
        Outcome outcome = outcomes.get(index);
        if (outcome.discount().isPresent()) {
            Place place = Place.of(Place.Part.OUTCOME, index, outcome).at("discount");
            String title = "Discount rate of " + outcome.title();
            return discount(outcome.title(), model.cells().number(title, outcome.discount(), place, rate -> rate));
        }
        return switch (outcome.role()) {
            case COST -> discount("costs", model.cells().setting(Setting.DISCOUNT_COSTS));
            case EFFECT -> discount("effects", model.cells().setting(Setting.DISCOUNT_EFFECTS));
            case OTHER -> (any, kind) -> ONE;
        };
    }

    /** Chained from cycle to cycle, so that the rate may change. */
    private BiFunction<Outcome, Kind, Fx> discount(String whose, Fx rate) {
        return discounts.computeIfAbsent(rate, unused -> {
            SettingCells settings = model.settings();
            Fx length = model.cells().cycleLength();
            model.forbid("The discount rate of " + whose, "must be above -100%", rate.is("<=", -1));
            Fx annual = ONE.plus(rate).power(length.negated());
            Fx factor = Fx.when(
                    settings.is(Setting.DISCOUNTING, "annual"),
                    annual,
                    rate.times(length).expOfMinus());
            Fx step = run.keep(Section.COUNTING, "Discount factor of " + whose + " over one cycle", factor);
            CellBlock atEnd = run.column(Section.COUNTING, "Discount factor of " + whose + " at the cycle's end");
            Fx before = atEnd.ref().before(Fx.CYCLE);
            atEnd.fill(ONE, before.times(step));
            return (outcome, kind) -> switch (kind) {
                case AT_START, JOINING -> before;
                case START_MEMBERS -> before.times(step.power(settings.startPoint(outcome)));
                case END_MEMBERS -> before.times(step.power(settings.endPoint(outcome)));
                case EVENTS -> before.times(step.power(settings.eventPoint(outcome)));
            };
        });
    }
}
