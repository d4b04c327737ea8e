package org.sojourn.core.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The settings that were given, as text. The accessors fill in the defaults, so a scenario's few settings and a
 * project's are the same type.
 */
public record Settings(Map<Setting, String> given) {
    public static final Settings DEFAULT = new Settings(Map.of());

    /** What a state's values are quoted for. */
    public enum ValuesPer implements Keyed {
        YEAR,
        CYCLE
    }

    /** The point of a cycle at which its values are discounted. */
    public enum DiscountAt implements Keyed {
        MATCHING,
        START,
        MIDDLE,
        END
    }

    /** The point of a cycle at which the values of a transition or an entry are discounted. */
    public enum OneOffsAt implements Keyed {
        /** As the outcome's {@link DiscountAt} has it. */
        USUAL,
        START,
        MIDDLE,
        END
    }

    /** How a yearly rate compounds. */
    public enum Discounting implements Keyed {
        ANNUAL,
        CONTINUOUS
    }

    /** The end of their first cycle from which people who join are counted. */
    public enum InflowFrom implements Keyed {
        START,
        END
    }

    /** Blank entries are left out; one that its setting does not {@link Setting#accepts accept} is refused. */
    public Settings {
        Map<Setting, String> kept = new EnumMap<>(Setting.class);
        given.forEach((setting, text) -> {
            if (text.isBlank()) {
                return;
            }
            if (!setting.accepts(text)) {
                throw new IllegalArgumentException(setting.key() + " cannot be " + text);
            }
            kept.put(setting, setting.form() == Setting.Form.NUMBER ? Numbers.exact(Double.parseDouble(text)) : text);
        });
        given = Collections.unmodifiableMap(kept);
    }

    public String text(Setting setting) {
        return given.getOrDefault(setting, setting.fallback());
    }

    public Formula formula(Setting setting) {
        return Formula.of(text(setting));
    }

    /** Blank text brings back the default. */
    public Settings with(Setting setting, String text) {
        Map<Setting, String> changed = new LinkedHashMap<>(given);
        changed.put(setting, text);
        return new Settings(changed);
    }

    public Settings overriddenBy(Settings other) {
        Map<Setting, String> changed = new LinkedHashMap<>(given);
        changed.putAll(other.given);
        return new Settings(changed);
    }

    public Formula horizon() {
        return formula(Setting.HORIZON);
    }

    public Formula cycleLength() {
        return formula(Setting.CYCLE_LENGTH);
    }

    public ValuesPer valuesPer() {
        return choice(Setting.VALUES_PER, ValuesPer.class);
    }

    public Counting counting() {
        return choice(Setting.COUNTING, Counting.class);
    }

    public DiscountAt discountAt() {
        return choice(Setting.DISCOUNT_AT, DiscountAt.class);
    }

    public OneOffsAt oneOffsAt() {
        return choice(Setting.ONE_OFF_DISCOUNT_AT, OneOffsAt.class);
    }

    public Discounting discounting() {
        return choice(Setting.DISCOUNTING, Discounting.class);
    }

    public Formula discountCosts() {
        return formula(Setting.DISCOUNT_COSTS);
    }

    public Formula discountEffects() {
        return formula(Setting.DISCOUNT_EFFECTS);
    }

    public InflowFrom inflowCountedFrom() {
        return choice(Setting.INFLOW_COUNTED_FROM, InflowFrom.class);
    }

    public double wtp() {
        return Double.parseDouble(text(Setting.WTP));
    }

    /** An ISO 4217 code, or blank. */
    public String currency() {
        return text(Setting.CURRENCY);
    }

    public int patients() {
        return Integer.parseInt(text(Setting.PATIENTS));
    }

    private <E extends Enum<E> & Keyed> E choice(Setting setting, Class<E> type) {
        return Keyed.fromKey(type, text(setting)).orElseThrow();
    }
}
