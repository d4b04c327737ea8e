package org.sojourn.core.model;

import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A key of a project's settings, with the form of its value and its default. */
public enum Setting implements Keyed {
    HORIZON(Form.FORMULA, ""),
    CYCLE_LENGTH(Form.FORMULA, "1"),
    VALUES_PER(Settings.ValuesPer.YEAR),
    COUNTING(Counting.HALF_CYCLE),
    DISCOUNT_AT(Settings.DiscountAt.MATCHING),
    ONE_OFF_DISCOUNT_AT(Settings.OneOffsAt.USUAL),
    DISCOUNTING(Settings.Discounting.ANNUAL),
    DISCOUNT_COSTS(Form.FORMULA, "0"),
    DISCOUNT_EFFECTS(Form.FORMULA, "0"),
    INFLOW_COUNTED_FROM(Settings.InflowFrom.START),
    EFFECT(Form.TEXT, ""),
    WTP(Form.NUMBER, "20000"),
    CURRENCY(Form.TEXT, ""),
    PATIENTS(Form.COUNT, "10000");

    /** What a setting's text must be. */
    public enum Form {
        FORMULA,
        CHOICE,
        TEXT,
        NUMBER,
        COUNT
    }

    private final Form form;
    private final String fallback;
    private final @Nullable Class<? extends Keyed> choices;

    Setting(Form form, String fallback) {
        this.form = form;
        this.fallback = fallback;
        this.choices = null;
    }

    Setting(Keyed fallback) {
        this.form = Form.CHOICE;
        this.fallback = fallback.key();
        this.choices = fallback.getClass();
    }

    public Form form() {
        return form;
    }

    /** The text that holds where the setting is left out. */
    public String fallback() {
        return fallback;
    }

    /** What a {@link Form#CHOICE} may be; empty for other forms. */
    public List<String> choices() {
        return choices == null ? List.of() : Keyed.keys(choices.getEnumConstants());
    }

    public boolean accepts(String text) {
        try {
            return switch (form) {
                case FORMULA, TEXT -> true;
                case CHOICE -> choices().contains(text);
                case NUMBER -> Double.isFinite(new BigDecimal(text).doubleValue());
                case COUNT -> Integer.parseInt(text) > 0;
            };
        } catch (NumberFormatException notANumber) {
            return false;
        }
    }
}
