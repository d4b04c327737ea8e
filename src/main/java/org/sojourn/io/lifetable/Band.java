package org.sojourn.io.lifetable;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One row of a published life table. A figure that the file lacks is NaN.
 *
 * @param sex null where the file does not say
 * @param age the age at which the band starts
 * @param singleYear whether it is a plain age under the heading qx, and so one year wide whichever age comes next
 * @param probability of dying within the band, however wide it is
 * @param rate deaths per person-year
 * @param expectancy years of life left at its start
 * @param spot where it stands in the file
 */
record Band(
        String period,
        @Nullable Sex sex,
        int age,
        boolean singleYear,
        double probability,
        double rate,
        double expectancy,
        String spot) {
    private static final Pattern UNDER_ONE = Pattern.compile("(?i)(<|&lt;|under |less than ) ?1( year)?");
    private static final Pattern FROM = Pattern.compile(
            "(?i)(\\d{1,3})(\\.0+)? ?(([-–—]|to) ?\\d{1,3}|\\+|(years )?(and|or|&) (over|older|above))?\\s*(years?)?[ .]*");

    /** The first age of {@code 60}, {@code 60–61}, {@code 5-9 years}, {@code <1 year}, {@code 110+} and the like. */
    static OptionalInt firstAge(String text) {
        Matcher from = FROM.matcher(text);
        if (from.matches()) {
            return OptionalInt.of(Integer.parseInt(from.group(1)));
        }
        return UNDER_ONE.matcher(text).matches() ? OptionalInt.of(0) : OptionalInt.empty();
    }

    /**
     * The chance of dying within a year, at a constant hazard over the band.
     *
     * @param years the band's width; for the last band, that of the one before
     */
    double yearlyProbability(int years, boolean last) {
        boolean open = last && !(probability < 1);
        if (years == 1 && !open && !Double.isNaN(probability)) {
            return probability;
        }
        if (!Double.isNaN(rate)) {
            return -Math.expm1(-rate);
        }
        if (open) {
            return expectancy > 0 ? -Math.expm1(-1 / expectancy) : probability;
        }
        return -Math.expm1(Math.log1p(-probability) / years);
    }
}
