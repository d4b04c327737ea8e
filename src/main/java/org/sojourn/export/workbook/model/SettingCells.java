package org.sojourn.export.workbook.model;

import static org.sojourn.export.workbook.cell.Literals.ONE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;
import org.sojourn.export.workbook.translate.Workings;

/** The settings that are choices, each a cell that can be changed, and the numbers that follow from them. */
public final class SettingCells {
    private static final Fx HALF = Fx.of(0.5);

    private final Workings workings;
    private final Map<Setting, CellBlock> inputs = new EnumMap<>(Setting.class);
    private final Map<String, CellBlock> derived = new LinkedHashMap<>();

    public SettingCells(Workings workings) {
        this.workings = workings;
        Settings settings = workings.project().settings();
        input(Setting.WTP, Fx.of(settings.wtp()));
        for (Setting setting : Setting.values()) {
            if (setting.form() == Setting.Form.CHOICE
                    && workings.project().type().hasStates()) {
                input(setting, Fx.of(settings.text(setting)));
                List<String> choices = setting.choices();
                Fx isKnown = Fx.any(Fx.each(choices.size(), i -> is(setting, choices.get(i))));
                workings.check(
                        "The setting " + setting.key() + " must be one of " + String.join(", ", choices) + ".",
                        Fx.when(isKnown, ZERO, ONE));
            }
        }
    }

    public Map<Setting, CellBlock> inputs() {
        return inputs;
    }

    public Collection<CellBlock> derived() {
        return derived.values();
    }

    public Fx wtp() {
        return cell(Setting.WTP);
    }

    Fx is(Setting setting, String choice) {
        return cell(setting).is("=", Fx.of(choice));
    }

    /** The weight of a cycle's start members. */
    Fx startWeight(Fx cycle, Fx cycles) {
        Fx simpson = Fx.when(
                Fx.call("MOD", cycle, Fx.of(2)).is("=", 0),
                Fx.of(2).over(Fx.of(3)),
                Fx.when(cycle.is("=", cycles), HALF, ONE.over(Fx.of(3))));
        return Fx.when(
                is(Setting.COUNTING, "start"),
                ONE,
                Fx.when(is(Setting.COUNTING, "end"), ZERO, Fx.when(is(Setting.COUNTING, "half_cycle"), HALF, simpson)));
    }

    Fx inflowAtStart() {
        return derive(
                "inflow_at_start",
                "1 if those who join count as start members",
                is(Setting.INFLOW_COUNTED_FROM, "start").counted());
    }

    Fx startPoint(Outcome outcome) {
        return point(outcome, "start", "start members", ZERO);
    }

    Fx endPoint(Outcome outcome) {
        return point(outcome, "end", "end members", ONE);
    }

    Fx eventPoint(Outcome outcome) {
        Fx centred = Fx.call("OR", is(Setting.COUNTING, "half_cycle"), is(Setting.COUNTING, "simpson"));
        Fx usual = point(outcome, "event", "one-off values", Fx.when(centred, HALF, ONE));
        return Fx.when(is(Setting.ONE_OFF_DISCOUNT_AT, "usual"), usual, chosen(Setting.ONE_OFF_DISCOUNT_AT));
    }

    /** The share of the cycle at which an outcome is discounted. Its own choice wins over the setting's cell. */
    private Fx point(Outcome outcome, String name, String whose, Fx matching) {
        if (outcome.discountAt().isPresent()) {
            return switch (outcome.discountAt().get()) {
                case MATCHING -> matching;
                case START -> ZERO;
                case MIDDLE -> HALF;
                case END -> ONE;
            };
        }
        String title = "Share of the cycle at which " + whose + " are usually discounted";
        return derive(
                name + "_point",
                title,
                Fx.when(is(Setting.DISCOUNT_AT, "matching"), matching, chosen(Setting.DISCOUNT_AT)));
    }

    private Fx chosen(Setting at) {
        return Fx.when(is(at, "start"), ZERO, Fx.when(is(at, "middle"), HALF, ONE));
    }

    private Fx derive(String name, String title, Fx formula) {
        return derived.computeIfAbsent(name, key -> workings.add(CellBlock.cell(title, formula, 0))
                        .named(workings.variable(name)))
                .ref();
    }

    private void input(Setting setting, Fx value) {
        inputs.put(
                setting, workings.add(CellBlock.cell(setting.key(), value, 0)).named(workings.variable(setting.key())));
    }

    private Fx cell(Setting setting) {
        return Objects.requireNonNull(inputs.get(setting)).ref();
    }
}
