package org.sojourn.io.json;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import org.sojourn.core.model.data.Column;

/**
 * Writes JSON that reads and diffs well: each entry of a list of objects and each table row starts a line, and an
 * object stays on one line where it fits.
 */
public final class JsonLayout {
    private static final int WIDTH = 160;
    private static final String INDENT = "  ";

    private final StringBuilder out = new StringBuilder();

    private JsonLayout() {}

    public static String write(Json.Members root) {
        JsonLayout layout = new JsonLayout();
        layout.spread(root, "");
        return layout.out.append('\n').toString();
    }

    private void value(Json value, String indent) {
        if (value instanceof Json.Rows rows) {
            int count = rows.columns().isEmpty() ? 0 : rows.columns().get(0).size();
            lines('[', count, row -> row(rows.columns(), row), ']', indent);
        } else if (value instanceof Json.Items items && needsLines(items)) {
            lines('[', items.values().size(), i -> value(items.values().get(i), indent + INDENT), ']', indent);
        } else if (value instanceof Json.Members members && (needsLines(members) || !fitsOnLine(members))) {
            spread(members, indent);
        } else {
            flat(value);
        }
    }

    private void spread(Json.Members members, String indent) {
        List<Map.Entry<String, Json.Member>> entries =
                List.copyOf(members.byKey().entrySet());
        IntConsumer entry = i -> {
            quoted(entries.get(i).getKey()).append(": ");
            value(entries.get(i).getValue().value(), indent + INDENT);
        };
        lines('{', entries.size(), entry, '}', indent);
    }

    private void lines(char open, int count, IntConsumer entry, char close, String indent) {
        out.append(open);
        for (int i = 0; i < count; i++) {
            out.append(i == 0 ? "\n" : ",\n").append(indent).append(INDENT);
            entry.accept(i);
        }
        out.append(count == 0 ? "" : "\n" + indent).append(close);
    }

    private static boolean needsLines(Json value) {
        if (value instanceof Json.Items items) {
            return items.values().stream().anyMatch(item -> item instanceof Json.Items || item instanceof Json.Members);
        }
        if (value instanceof Json.Members members) {
            return members.byKey().values().stream().anyMatch(member -> needsLines(member.value()));
        }
        return value instanceof Json.Rows;
    }

    private boolean fitsOnLine(Json value) {
        int start = out.length();
        int lineStart = out.lastIndexOf("\n") + 1;
        flat(value);
        boolean fits = out.length() - lineStart < WIDTH;
        out.setLength(start);
        return fits;
    }

    private void flat(Json value) {
        if (value instanceof Json.Members members) {
            out.append('{');
            int start = out.length();
            members.byKey().forEach((key, member) -> {
                out.append(out.length() == start ? "" : ", ");
                quoted(key).append(": ");
                flat(member.value());
            });
            out.append('}');
        } else if (value instanceof Json.Items items) {
            out.append('[');
            for (int i = 0; i < items.values().size(); i++) {
                out.append(i == 0 ? "" : ", ");
                flat(items.values().get(i));
            }
            out.append(']');
        } else if (value instanceof Json.Text text) {
            quoted(text.text());
        } else {
            out.append(value instanceof Json.Numeral numeral ? numeral.spelling() : ((Json.Literal) value).source());
        }
    }

    private void row(List<Column> columns, int row) {
        flat(Json.list(columns, column -> {
            String text = column.text(row);
            return text != null ? Json.of(text) : column.isNumber(row) ? Json.of(column.number(row)) : Json.NULL;
        }));
    }

    private StringBuilder quoted(String text) {
        out.append('"');
        text.codePoints().forEach(c -> {
            switch (c) {
                case '"', '\\' -> out.append('\\').appendCodePoint(c);
                case '\n' -> out.append("\\n");
                case '\t' -> out.append("\\t");
                default -> {
                    if (c < ' ') {
                        out.append(String.format(Locale.ROOT, "\\u%04x", c));
                    } else {
                        // Neither UTF-8 nor a JSON key can hold half of a surrogate pair
                        out.appendCodePoint(Character.getType(c) == Character.SURROGATE ? 0xFFFD : c);
                    }
                }
            }
        });
        return out.append('"');
    }
}
