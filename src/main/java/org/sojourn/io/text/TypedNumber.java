package org.sojourn.io.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;

/**
 * One number as a person or a spreadsheet writes it: {@code 1,234.5}, {@code 1 234,5}, {@code £1,200}, {@code 3.5%},
 * {@code (250)}.
 *
 * @param formula the same number in the formula language; a percentage stays one
 * @param ambiguous whether the other decimal mark would have given another number, as with {@code 1,234}
 */
public record TypedNumber(double value, Formula formula, boolean ambiguous) {
    private static final int LONGEST = 400;
    private static final String CURRENCY = "(?:(?:US|CA|AU|NZ|HK|[ACRS])?\\p{Sc}"
            + "|GBP|EUR|USD|CAD|AUD|NZD|CHF|SEK|NOK|DKK|JPY|CNY|INR|BRL|PLN|CZK|ZAR|kr\\.?|zł|Kč)";
    private static final Pattern DRESSED =
            Pattern.compile("(?<sign>[+-])? ?(?<before>" + CURRENCY + ")? ?(?<late>[+-])?"
                    + "(?<digits>[0-9.,](?:[0-9.,' ]*[0-9.,])?)(?<exponent>[eE][+-]?[0-9]{1,3})? ?(?<after>%|"
                    + CURRENCY + ")?");
    private static final Pattern WITH_POINT = digits("\\.", ",");
    private static final Pattern WITH_COMMA = digits(",", "\\.");

    /**
     * Reads text that is a number and nothing else; one that could be read two ways follows the locale. Give it only
     * what the user has just typed or pasted: a stored formula always has a decimal point.
     */
    public static Optional<TypedNumber> read(String text, Locale locale) {
        DecimalMark usual = DecimalMark.of(locale);
        Optional<TypedNumber> first = read(text, usual);
        Optional<TypedNumber> second = read(text, usual.other());
        if (first.isPresent() && second.isPresent() && first.get().value != second.get().value) {
            return Optional.of(new TypedNumber(first.get().value, first.get().formula, true));
        }
        return first.or(() -> second);
    }

    /** Reads text whose decimal mark is known. */
    public static Optional<TypedNumber> read(String text, DecimalMark mark) {
        if (text.length() > LONGEST) {
            return Optional.empty();
        }
        String plain = plain(text);
        boolean bracketed = plain.startsWith("(") && plain.endsWith(")");
        Matcher parts = DRESSED.matcher(
                bracketed ? plain.substring(1, plain.length() - 1).strip() : plain);
        if (!parts.matches()) {
            return Optional.empty();
        }
        String sign = (bracketed ? "-" : "") + part(parts, "sign") + part(parts, "late");
        String digits = part(parts, "digits");
        boolean twoUnits = parts.group("before") != null && parts.group("after") != null;
        if (sign.length() > 1
                || twoUnits
                || !(mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA)
                        .matcher(digits)
                        .matches()) {
            return Optional.empty();
        }
        String bare = digits.replace(String.valueOf(mark.other().symbol()), "")
                .replace(" ", "")
                .replace("'", "");
        String spelling = sign + bare.replace(',', '.') + part(parts, "exponent");
        return of(spelling, part(parts, "after").equals("%"));
    }

    private static Optional<TypedNumber> of(String spelling, boolean percent) {
        BigDecimal written = new BigDecimal(spelling);
        double value = (percent ? written.scaleByPowerOfTen(-2) : written).doubleValue();
        if (!Double.isFinite(written.doubleValue())) {
            return Optional.empty();
        }
        Formula formula = percent ? Formula.of(Numbers.exact(written.doubleValue()) + "%") : Formula.of(value);
        return Optional.of(new TypedNumber(value, formula, false));
    }

    /** Thousands come in threes, or in India in twos before the last three, and never start with 0. */
    private static Pattern digits(String mark, String thousands) {
        String whole = "[0-9]+|[1-9][0-9]{0,2}([ '" + thousands + "])[0-9]{3}(?:\\1[0-9]{3})*";
        String indian = thousands.equals(",") ? "|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}" : "";
        return Pattern.compile("(?:" + whole + indian + ")(?:" + mark + "[0-9]*)?|" + mark + "[0-9]+");
    }

    /** Typographers' signs, spaces and digits as a keyboard has them. */
    private static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        Blanks.trimmed(text)
                .chars()
                .forEach(c -> plain.append(
                        switch (c) {
                            case '−', '–', '－' -> '-';
                            case '’' -> '\'';
                            case '％' -> '%';
                            case '．' -> '.';
                            default ->
                                Character.isDigit(c)
                                        ? Character.forDigit(Character.digit(c, 10), 10)
                                        : Character.isSpaceChar(c) ? ' ' : (char) c;
                        }));
        return plain.toString();
    }

    private static String part(Matcher parts, String name) {
        return Objects.requireNonNullElse(parts.group(name), "");
    }

    /** For a field that shows {@code 25,000} in every locale: a number typed like that is one in thousands. */
    public static Optional<TypedNumber> amount(String text) {
        return read(
                text.strip().matches("[1-9]\\d{0,2}(,\\d{3})+") ? text.replace(",", "") : text,
                Locale.getDefault(Locale.Category.FORMAT));
    }

    /** A whole number as people type it, with or without separators between its thousands. */
    public static Optional<Long> whole(String typed, long least, long most) {
        if (!typed.strip().matches("-?(\\d+|\\d{1,3}([,.' \u00a0\u202f]\\d{3})+)")) {
            return Optional.empty();
        }
        BigInteger number = new BigInteger(typed.replaceAll("[^-\\d]", ""));
        return Optional.of(number)
                .filter(whole -> whole.bitLength() < Long.SIZE)
                .map(BigInteger::longValue)
                .filter(whole -> whole >= least && whole <= most);
    }
}
