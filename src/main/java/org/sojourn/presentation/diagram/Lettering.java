package org.sojourn.presentation.diagram;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.sojourn.presentation.ChartStyle;

/** The styles of text in diagrams and trees, and how much room a text takes in each. */
public enum Lettering {
    /** A state's name when the diagram is seen from far away. */
    LARGE(true, 24),
    TITLE(true, 14),
    NARROW_TITLE(true, 12),
    PLAIN(false, 13),
    SMALL(false, 12),
    CODE(false, 12);

    // The charts set Java2D up for drawing without windows, which must come before any other use of it.
    static {
        ChartStyle.font(1, false);
    }

    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final Map<Lettering, Font> FONTS = new ConcurrentHashMap<>();
    private static final Map<Integer, Double> ADVANCES = new ConcurrentHashMap<>();
    private static final Pattern BREAKS = Pattern.compile("(?<= )|(?<=\\w\\()");
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cntrl}]+");

    private final boolean bold;
    private final int size;

    Lettering(boolean bold, int size) {
        this.bold = bold;
        this.size = size;
    }

    public Font font() {
        return FONTS.computeIfAbsent(
                this, key -> this == CODE ? new Font(Font.MONOSPACED, Font.PLAIN, size) : ChartStyle.font(size, bold));
    }

    public double width(String text) {
        return text.codePoints().mapToDouble(this::advance).sum();
    }

    /** The text on one line, cut short with an ellipsis if it is wider than the room. */
    public String fit(String text, double room) {
        String line = BLANKS.matcher(text).replaceAll(" ").strip();
        if (width(line) <= room) {
            return line;
        }
        double used = advance('…');
        int end = 0;
        while (used + advance(line.codePointAt(end)) <= room) {
            used += advance(line.codePointAt(end));
            end = line.offsetByCodePoints(end, 1);
        }
        return line.substring(0, end).stripTrailing() + "…";
    }

    /** The text in lines no wider than the room, broken after a space or an opening bracket. A long word sticks out. */
    public List<String> wrap(String text, double room) {
        if (width(text) <= room) {
            return List.of(text);
        }
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : BREAKS.splitAsStream(text).toList()) {
            if (!line.isEmpty() && width((line + word).stripTrailing()) > room) {
                lines.add(line.stripTrailing());
                line = "";
            }
            line += word;
        }
        lines.add(line);
        return lines;
    }

    private double advance(int letter) {
        // The low byte tells the styles apart.
        int key = (letter << 8) | (size << 2) | (bold ? 2 : 0) | (this == CODE ? 1 : 0);
        return ADVANCES.computeIfAbsent(key, unknown -> font().getStringBounds(Character.toString(letter), UNHINTED)
                .getWidth());
    }
}
