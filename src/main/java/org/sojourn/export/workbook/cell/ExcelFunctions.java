package org.sojourn.export.workbook.cell;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Gamma;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.formula.graph.Unary;
import org.sojourn.core.model.Numbers;

/** The operators and functions that workbooks use, in the forms in which they use them. All are in Excel 2007. */
final class ExcelFunctions {
    /** Spreadsheets take numbers that agree to about 15 digits as equal. */
    private static final double SAME = 0x1p-48;

    private ExcelFunctions() {}

    static Object apply(String name, @Nullable Object[] in) {
        return switch (name) {
            case "SUM" -> finite(numbers(in).sum());
            case "MIN" -> numbers(in).min().orElse(0);
            case "MAX" -> numbers(in).max().orElse(0);
            case "COUNT" -> (double) cells(in).filter(Double.class::isInstance).count();
            case "AND" -> numbers(in).allMatch(x -> x != 0);
            case "OR" -> numbers(in).anyMatch(x -> x != 0);
            // MMULT is only ever given a row and a column.
            case "SUMPRODUCT", "MMULT" -> sumOfProducts(in);
            case "MATCH" -> match(in[0], (Object[]) Objects.requireNonNull(in[1]), number(in[2]) != 0);
            default -> eachElement(name, in);
        };
    }

    static double number(@Nullable Object value) {
        if (value instanceof Double number) {
            return number;
        }
        if (value instanceof String) {
            throw new Fault("a text stands where a number is needed");
        }
        return Objects.equals(value, true) ? 1 : 0;
    }

    private static Object eachElement(String name, @Nullable Object[] in) {
        int length = length(in);
        if (length < 0) {
            return single(name, in);
        }
        Object[] out = new Object[length];
        @Nullable Object[] one = new Object[in.length];
        for (int i = 0; i < length; i++) {
            for (int argument = 0; argument < in.length; argument++) {
                one[argument] = element(in[argument], i);
            }
            out[i] = single(name, one);
        }
        return out;
    }

    private static Object single(String name, @Nullable Object[] in) {
        return switch (name) {
            case "=" -> compare(in[0], in[1]) == 0;
            case "<>" -> compare(in[0], in[1]) != 0;
            case "<" -> compare(in[0], in[1]) < 0;
            case "<=" -> compare(in[0], in[1]) <= 0;
            case ">" -> compare(in[0], in[1]) > 0;
            case ">=" -> compare(in[0], in[1]) >= 0;
            case "EXACT" -> text(in[0]).equals(text(in[1]));
            case "&" -> text(in[0]) + text(in[1]);
            case "NOT" -> number(in[0]) == 0;
            case "ISNUMBER" -> in[0] instanceof Double;
            default -> finite(in.length == 1 ? ofOne(name, number(in[0])) : ofTwo(name, number(in[0]), number(in[1])));
        };
    }

    private static double ofOne(String name, double x) {
        return switch (name) {
            case "-" -> 0 - x;
            case "EXP" -> Math.exp(x);
            case "LN" -> Math.log(x);
            case "LOG10" -> Math.log10(x);
            case "SQRT" -> Math.sqrt(x);
            case "ABS" -> Math.abs(x);
            case "INT" -> Math.floor(snapped(x));

            case "NORMSDIST" -> Unary.PNORM.of(x);
            case "NORMSINV" -> Unary.QNORM.of(x);
            case "GAMMALN" -> Gamma.logGamma(x);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static double ofTwo(String name, double x, double y) {
        return switch (name) {
            case "+" -> x + y;
            case "-" -> x - y;
            case "*" -> x * y;
            case "/" -> x / y;
            case "^" -> x == 0 && y == 0 ? Double.NaN : Math.pow(x, y);
            case "MOD" -> x - Math.floor(snapped(x / y)) * y;
            case "LOG" -> Math.log(x) / Math.log(y);
            case "ROUND" ->
                BigDecimal.valueOf(x)
                        .setScale((int) Math.max(-330, Math.min(330, y)), RoundingMode.HALF_UP)
                        .doubleValue();
            // Always cumulative, with a scale of 1.
            case "GAMMADIST" -> Gamma.regularizedGammaP(y, x);
            default -> throw new IllegalArgumentException(name);
        };
    }

    private static double sumOfProducts(@Nullable Object[] in) {
        double sum = 0;
        for (int i = Math.max(1, length(in)) - 1; i >= 0; i--) {
            double product = 1;
            for (Object factor : in) {
                product *= element(factor, i) instanceof Double number ? number : 0;
            }
            sum += product;
        }
        return finite(sum);
    }

    private static double match(@Nullable Object wanted, @Nullable Object[] cells, boolean atOrBelow) {
        int found = 0;
        for (int i = 0; i < cells.length && (atOrBelow || found == 0); i++) {
            int order = compare(cells[i], wanted);
            found = order == 0 || (atOrBelow && order < 0) ? i + 1 : found;
        }
        if (found == 0) {
            throw new Fault("no row matches " + text(wanted));
        }
        return found;
    }

    private static int compare(@Nullable Object a, @Nullable Object b) {
        if (a instanceof String first && b instanceof String second) {
            return first.compareToIgnoreCase(second);
        }
        if (a instanceof String || b instanceof String) {
            return a instanceof String ? 1 : -1;
        }
        double x = number(a);
        double y = number(b);
        return Math.abs(x - y) <= SAME * Math.abs(x) ? 0 : Double.compare(x, y);
    }

    private static double snapped(double x) {
        return Math.abs(x - Math.rint(x)) <= SAME * Math.abs(x) ? Math.rint(x) : x;
    }

    private static double finite(double x) {
        if (!Double.isFinite(x)) {
            throw new Fault("a step of it is too large, too small or undefined in Excel's arithmetic");
        }
        return x;
    }

    private static String text(@Nullable Object value) {
        return value instanceof Double number ? Numbers.exact(number) : Objects.toString(value, "");
    }

    /** Of the arrays among the arguments; -1 if there is none. */
    private static int length(@Nullable Object[] in) {
        for (Object argument : in) {
            if (argument instanceof Object[] array) {
                return array.length;
            }
        }
        return -1;
    }

    private static @Nullable Object element(@Nullable Object argument, int index) {
        return argument instanceof Object[] array ? array[index] : argument;
    }

    private static Stream<Object> cells(@Nullable Object[] in) {
        return Arrays.stream(in)
                .flatMap(argument ->
                        argument instanceof Object[] array ? Arrays.stream(array) : Stream.ofNullable(argument))
                .filter(Objects::nonNull);
    }

    private static DoubleStream numbers(@Nullable Object[] in) {
        return cells(in).mapToDouble(ExcelFunctions::number);
    }
}
