package org.sojourn.export.workbook.cell;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out a formula as a spreadsheet would, for the value that a cell shows before it is recalculated. */
public final class Evaluator {
    private final int cycle;
    private final int stay;
    private final int depth;

    /** The depth is how many cells wait for the formula. */
    Evaluator(int cycle, int stay, int depth) {
        this.depth = depth;
        this.cycle = cycle;
        this.stay = stay;
    }

    /** The value of a formula that does not follow time. An error is thrown as a {@link Fault}. */
    public static Object fixed(Fx formula) {
        return new Evaluator(1, 1, 0).single(formula);
    }

    public static double number(Fx formula) {
        return ExcelFunctions.number(fixed(formula));
    }

    Object single(Fx formula) {
        Object value = value(formula);
        return value == null ? 0.0 : value;
    }

    /** A number, text or truth value, an array of them, or null for an empty cell. */
    private @Nullable Object value(Fx formula) {
        if (formula instanceof Fx.Literal literal) {
            return literal.value();
        }
        if (formula instanceof Fx.Ref ref) {
            return ref.block().value(ref.row().at(cycle, stay), ref.column().at(cycle, stay), depth);
        }
        if (formula instanceof Fx.Area area) {
            @Nullable Object[] cells = new Object[length(area)];
            for (int i = 0; i < cells.length; i++) {
                cells[i] = cell(area, i);
            }
            return cells;
        }
        if (formula instanceof Fx.Call call) {
            return call(call.name(), call.arguments());
        }
        throw new Fault(((Fx.Unavailable) formula).reason());
    }

    /** The functions here leave some of their arguments alone, errors and all. */
    private @Nullable Object call(String name, List<Fx> arguments) {
        return switch (name) {
            case "IF" -> value(arguments.get(amount(arguments.get(0)) != 0 ? 1 : 2));
            case "IFERROR" -> orElse(arguments.get(0), arguments.get(1));
            case "INDEX" -> index((Fx.Area) arguments.get(0), (int) amount(arguments.get(1)));
            case "SUMIF" -> sumUpTo((Fx.Area) arguments.get(0), (Fx.Call) arguments.get(1), (Fx.Area) arguments.get(2));
            default -> {
                @Nullable Object[] values = new Object[arguments.size()];
                for (int i = 0; i < values.length; i++) {
                    values[i] = value(arguments.get(i));
                }
                yield ExcelFunctions.apply(name, values);
            }
        };
    }

    private @Nullable Object orElse(Fx attempt, Fx fallback) {
        try {
            return value(attempt);
        } catch (Fault fault) {
            return value(fallback);
        }
    }

    private @Nullable Object index(Fx.Area area, int position) {
        if (position < 1 || position > length(area)) {
            throw new Fault("it reads past the end of " + area.first().block().title());
        }
        return cell(area, position - 1);
    }

    /** The only criterion in use is {@code "<=" & limit}. */
    private double sumUpTo(Fx.Area keys, Fx.Call criterion, Fx.Area amounts) {
        double limit = amount(criterion.arguments().get(1));
        double sum = 0;
        for (int i = 0; i < length(keys); i++) {
            sum += ExcelFunctions.number(cell(keys, i)) <= limit ? ExcelFunctions.number(cell(amounts, i)) : 0;
        }
        return sum;
    }

    private double amount(Fx formula) {
        return ExcelFunctions.number(value(formula));
    }

    /** Every area is one row or one column. */
    private int length(Fx.Area area) {
        return 1
                + span(area.first().row(), area.last().row())
                + span(area.first().column(), area.last().column());
    }

    private int span(Index first, Index last) {
        return last.at(cycle, stay) - first.at(cycle, stay);
    }

    private @Nullable Object cell(Fx.Area area, int position) {
        Fx.Ref first = area.first();
        boolean down = span(first.row(), area.last().row()) > 0;
        int row = first.row().at(cycle, stay) + (down ? position : 0);
        return first.block().value(row, first.column().at(cycle, stay) + (down ? 0 : position), depth);
    }
}
