package org.sojourn.export.workbook.cell;

import java.util.List;
import java.util.Locale;
import org.sojourn.core.model.Numbers;
import org.sojourn.export.sheet.Tab;

/** Writes the formula of one cell as Excel reads it, where a minus sign binds tighter than a power. */
final class Printer {
    private static final int LONGEST_FORMULA = 8192;
    private static final int LONGEST_TEXT = 255;
    private static final int MOST_ARGUMENTS = 255;
    private static final int DEEPEST = 64;

    private static final int COMPARISON = 1;
    private static final int SUM = 2;
    private static final int PRODUCT = 3;
    private static final int POWER = 4;
    private static final int ATOM = 5;

    private final CellBlock host;
    private final int cycle;
    private final int stay;
    private final StringBuilder text = new StringBuilder();
    private int depth;

    Printer(CellBlock host, int cycle, int stay) {
        this.host = host;
        this.cycle = cycle;
        this.stay = stay;
    }

    /** What a block's name refers to. A file counts a name's relative row or column from A1. */
    static String definition(CellBlock block) {
        String first = "$" + Tab.letters(block.left());
        String top = "$" + (block.top() + 1);
        String last = ":$" + Tab.letters(block.left() + block.columns() - 1) + "$" + (block.top() + block.rows());
        return block.tab().prefix()
                + switch (block.shape()) {
                    case BY_CYCLE -> first + "1";
                    case BY_STAY -> "A" + top;
                    case WHOLE -> first + top + (block.rows() * block.columns() == 1 ? "" : last);
                };
    }

    String print(Fx formula) {
        append(formula, 0);
        within(text.length(), LONGEST_FORMULA, "characters");
        return text.toString();
    }

    private void append(Fx part, int tightest) {
        boolean bracketed = precedence(part) < tightest;
        text.append(bracketed ? "(" : "");
        if (part instanceof Fx.Literal literal) {
            literal(literal.value());
        } else if (part instanceof Fx.Ref ref) {
            reference(ref);
        } else if (part instanceof Fx.Area area) {
            area(area);
        } else if (part instanceof Fx.Call call) {
            call(call);
        } else {
            text.append("NA()");
        }
        text.append(bracketed ? ")" : "");
    }

    private void literal(Object value) {
        if (value instanceof String words) {
            within(words.length(), LONGEST_TEXT, "characters in one text");
            text.append('"').append(words.replace("\"", "\"\"")).append('"');
        } else {
            text.append((value instanceof Double number ? Numbers.exact(number) : value.toString())
                    .toUpperCase(Locale.ROOT));
        }
    }

    private void call(Fx.Call call) {
        List<Fx> arguments = call.arguments();
        int precedence = precedence(call);
        if (precedence == ATOM) {
            within(++depth, DEEPEST, "functions within each other");
            within(arguments.size(), MOST_ARGUMENTS, "arguments");
            text.append(call.name()).append('(');
            for (int i = 0; i < arguments.size(); i++) {
                text.append(i == 0 ? "" : ",");
                append(arguments.get(i), 0);
            }
            text.append(')');
            depth--;
        } else if (arguments.size() == 1) {
            text.append('-');
            append(arguments.get(0), ATOM);
        } else {
            append(arguments.get(0), precedence == SUM || precedence == PRODUCT ? precedence : precedence + 1);
            text.append(call.name());
            append(arguments.get(1), precedence + 1);
        }
    }

    private static int precedence(Fx part) {
        if (part instanceof Fx.Call call) {
            return switch (call.name()) {
                case "=", "<>", "<", "<=", ">", ">=", "&" -> COMPARISON;
                case "+", "-" -> call.arguments().size() == 1 ? PRODUCT : SUM;
                case "*", "/" -> PRODUCT;
                case "^" -> POWER;
                default -> ATOM;
            };
        }
        return part instanceof Fx.Literal literal && literal.value() instanceof Double number && number < 0
                ? PRODUCT
                : ATOM;
    }

    private void reference(Fx.Ref ref) {
        CellBlock block = ref.block();
        boolean beside = block.tab().equals(host.tab());
        boolean byName = !block.name().isEmpty()
                && switch (block.shape()) {
                    case WHOLE -> block.rows() * block.columns() == 1;
                    case BY_CYCLE -> beside && row(ref) == host.top() + cycle;
                    case BY_STAY -> beside && column(ref) == host.left() + stay;
                };
        if (byName) {
            text.append(block.name());
        } else {
            text.append(beside ? "" : block.tab().prefix());
            address(ref);
        }
    }

    private void area(Fx.Area area) {
        CellBlock block = area.first().block();
        if (!block.name().isEmpty() && block.shape() == CellBlock.Shape.WHOLE && area.equals(block.whole())) {
            text.append(block.name());
        } else {
            text.append(block.tab().equals(host.tab()) ? "" : block.tab().prefix());
            address(area.first());
            text.append(':');
            address(area.last());
        }
    }

    private void address(Fx.Ref ref) {
        text.append(ref.column().follows() == 0 ? "$" : "").append(Tab.letters(column(ref)));
        text.append(ref.row().follows() == 0 ? "$" : "").append(row(ref) + 1);
    }

    private int row(Fx.Ref ref) {
        return ref.block().top() + ref.row().at(cycle, stay);
    }

    private int column(Fx.Ref ref) {
        return ref.block().left() + ref.column().at(cycle, stay);
    }

    private void within(int count, int limit, String what) {
        if (count > limit) {
            throw new Refusal("The formula for " + host.title() + " would have " + Numbers.count(count) + " " + what
                    + "; Excel allows " + Numbers.count(limit) + ". Shorten it, or split it into parameters.");
        }
    }
}
