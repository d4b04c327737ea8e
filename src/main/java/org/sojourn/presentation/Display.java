package org.sojourn.presentation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Currency;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.project.Project;

/**
 * A project's results as people read them: money in its currency, effects in their unit. Like formulas, they use a
 * decimal point in every locale.
 *
 * @param currency what stands before an amount, such as {@code £}; blank for none
 * @param effects the unit of effect after a number, such as {@code QALYs} or {@code DALYs averted}; blank where only costs are compared
 * @param effect the unit of effect after "per", such as {@code QALY}
 */
public record Display(String currency, String effects, String effect) {
    /** What stands where there is no number. */
    public static final String NONE = "–";

    private static final String AVERTED = " averted";
    private static final Pattern ACRONYM = Pattern.compile("(?i)(qaly|daly|ly|evly)s?");

    public static Display of(Project project) {
        String currency = symbol(project.settings().currency());
        String effects = project.effectOutcome()
                .map(effect -> unit(effect) + (project.effectSign() < 0 ? AVERTED : ""))
                .orElse("");
        return new Display(currency, effects, singular(inSentence(effects)));
    }

    /** What to call an outcome in a heading: its label, else its name, with the usual acronyms spelt as usual. */
    public static String unit(Outcome outcome) {
        Matcher acronym = ACRONYM.matcher(outcome.title());
        return acronym.matches() ? acronym.group(1).toUpperCase(Locale.ROOT) + "s" : outcome.title();
    }

    /** {@code £97,756}; amounts under 100 that are not whole keep their pence. */
    public String money(double amount) {
        double size = Math.abs(amount);
        return money(amount, size >= 99.995 || amount == Math.rint(amount) ? 0 : size >= 0.01 ? 2 : 4);
    }

    /** For amounts that are read together: once any is 100 or more, none shows pence unless it would read as 0. */
    public DoubleFunction<String> moneyAmong(double... amounts) {
        boolean large = Arrays.stream(amounts).anyMatch(amount -> Math.abs(amount) >= 99.995);
        return amount -> large && Math.abs(amount) >= 1 ? money(amount, 0) : money(amount);
    }

    public String money(double amount, int decimals) {
        return Double.isFinite(amount) ? withCurrency(fixed(amount, decimals)) : NONE;
    }

    /** For axes and tight spots: {@code £1.25M}, {@code £20k}. */
    public String shortMoney(double amount) {
        return Double.isFinite(amount)
                ? withCurrency(abbreviated(Math.abs(amount) >= 100 ? Math.rint(amount) : amount))
                : NONE;
    }

    /** {@code Extra life years}, or for one strategy alone {@code Total life years}. */
    public String extraEffects(boolean alone) {
        return (alone ? "Total " : "Extra ") + inSentence(effects);
    }

    public String extraEffects() {
        return extraEffects(false);
    }

    /** {@code 17.93 QALYs}. */
    public String effect(double amount) {
        return quantity(amount) + " " + inSentence(effects);
    }

    public boolean hasEffect() {
        return !effects.isEmpty();
    }

    /** An amount of money joined to an effect, or alone where only costs are compared. */
    public String both(double cost, String joint, double effect) {
        return money(cost) + (hasEffect() ? joint + effect(effect) : "");
    }

    /** What a choice is judged by: {@code at £20,000 per QALY}, or {@code on cost alone}. */
    public String at(double wtp) {
        return hasEffect() ? "at " + perEffect(wtp) : "on cost alone";
    }

    /** After "per": {@code QALY lost}, or {@code DALY added}. */
    public String effectLost() {
        return effect.endsWith(AVERTED)
                ? effect.substring(0, effect.length() - AVERTED.length()) + " added"
                : effect + " lost";
    }

    /** What one strategy gains over another. */
    public String extraBenefit() {
        return hasEffect() ? "Extra net benefit" : "Saving";
    }

    /** An ICER or a willingness to pay: {@code £2,236 per QALY}. */
    public String perEffect(double amount) {
        return Double.isFinite(amount) ? money(amount) + " per " + effect : NONE;
    }

    /** How a strategy compares with another, from its extra cost and extra effect. Never a negative ratio. */
    public String icer(double extraCost, double extraEffect) {
        if (!Double.isFinite(extraCost) || !Double.isFinite(extraEffect)) {
            return NONE;
        }
        if (extraCost == 0 && extraEffect == 0) {
            return "No difference";
        }
        if (extraCost <= 0 && extraEffect >= 0) {
            return hasEffect() ? "Dominant" : "Cheaper";
        }
        if (extraCost >= 0 && extraEffect <= 0) {
            return hasEffect() ? "Dominated" : "Dearer";
        }
        double ratio = extraCost / extraEffect;
        return extraEffect > 0 ? perEffect(ratio) : money(ratio) + " saved per " + effectLost();
    }

    /** The {@link #icer} with its standard error, which may be NaN. Only a cost for a gain is a number in a file. */
    public Cell icerCell(double extraCost, double extraEffect, double error) {
        Cell ratio = Cell.withError(extraCost / extraEffect, error, this::money);
        if (extraCost > 0 && extraEffect > 0) {
            return ratio.followedBy(" per " + effect);
        }
        return Cell.of(
                extraCost < 0 && extraEffect < 0
                        ? ratio.text() + " saved per " + effectLost()
                        : icer(extraCost, extraEffect));
    }

    /** An effect or a count: two decimals, more where three digits need them, none from 1,000 up. */
    public static String quantity(double amount) {
        double size = Math.abs(amount);
        return size > 0 && size < 1e-6
                ? number(amount)
                : fixed(amount, size >= 1000 ? 0 : Math.max(2, decimals(size, 3)));
    }

    /** A number of unknown kind, to four significant digits and without trailing zeros: {@code 0.0149}, {@code 15,200}. */
    public static String number(double number) {
        return significant(number, 4);
    }

    /** For a column of numbers like these: all to the decimals that give the middle one four digits, and counts whole. */
    public static DoubleFunction<String> numberAmong(double... numbers) {
        double[] sizes = Arrays.stream(numbers)
                .map(Math::abs)
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        int decimals = Arrays.stream(sizes).allMatch(size -> size == Math.rint(size))
                ? 0
                : decimals(sizes[sizes.length / 2], 4);
        double least = Math.pow(10, -decimals);
        return number ->
                decimals > 9 || (number != 0 && Math.abs(number) < least) ? number(number) : fixed(number, decimals);
    }

    /** Rounds decimals only: the whole part keeps all its digits. */
    public static String significant(double number, int digits) {
        if (!Double.isFinite(number)) {
            return NONE;
        }
        double size = Math.abs(number);
        if (size >= 1e15 || (size > 0 && size < 1e-6)) {
            return Numbers.exact(
                    BigDecimal.valueOf(number).round(new MathContext(digits)).doubleValue());
        }
        String text = fixed(number, decimals(size, digits));
        return text.contains(".") ? text.replaceFirst("\\.?0+$", "") : text;
    }

    /** With separators and exactly so many decimals, so that a column lines up. Never {@code -0}. */
    public static String fixed(double number, int decimals) {
        if (!Double.isFinite(number)) {
            return NONE;
        }
        return String.format(
                Locale.ROOT,
                "%,." + decimals + "f",
                BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP));
    }

    /** A share as {@code 46%} or {@code 3.5%}. Only none and all show as 0% and 100%. */
    public static String percent(double share) {
        if (!Double.isFinite(share)) {
            return NONE;
        }
        if (share > 1e-12 && share < 0.0005) {
            return "<0.1%";
        }
        if (share >= 0.9995 && share < 1 - 1e-12) {
            return ">99.9%";
        }
        return fixed(100 * share, 1).replaceFirst("\\.0$", "") + "%";
    }

    /** {@code £1,392 (£1,021 to £1,854)}. */
    public static String interval(double middle, double low, double high, DoubleFunction<String> format) {
        return format.apply(middle) + " (" + format.apply(low) + " to " + format.apply(high) + ")";
    }

    /** {@code 1.25M}, {@code 20k}, {@code 950}. */
    public static String abbreviated(double number) {
        double size = Math.abs(number);
        if (size >= 999.5e6) {
            return significant(number / 1e9, 3) + "bn";
        }
        if (size >= 999.5e3) {
            return significant(number / 1e6, 3) + "M";
        }
        return size >= 1e4 ? significant(number / 1e3, 3) + "k" : number(number);
    }

    private static int decimals(double size, int digits) {
        return size == 0 || !Double.isFinite(size) ? 0 : Math.max(0, digits - 1 - (int) Math.floor(Math.log10(size)));
    }

    private String withCurrency(String number) {
        return number.startsWith("-") ? "-" + currency + number.substring(1) : currency + number;
    }

    private static String symbol(String code) {
        if (code.isBlank()) {
            return "";
        }
        try {
            String symbol = Currency.getInstance(code).getSymbol(Locale.US);
            return symbol.equals(code) ? code + " " : symbol;
        } catch (IllegalArgumentException unknownCode) {
            return code + " ";
        }
    }

    /** "Life years" loses its capital, and "QALYs" keeps its own. */
    public static String inSentence(String label) {
        return label.matches("\\p{Lu}\\P{Lu}+") ? label.toLowerCase(Locale.ROOT) : label;
    }

    /** Drops the first plural ending: "deaths averted" becomes "death averted". */
    private static String singular(String plural) {
        return plural.replaceFirst("\\b([Ll]i)ves\\b", "$1fe")
                .replaceFirst("(?<=\\p{L})(?<![siue])s\\b|(?<=[^i]e)s\\b", "");
    }
}
