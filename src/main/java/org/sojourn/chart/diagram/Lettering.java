package org.sojourn.chart.diagram;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The styles of text in diagrams and trees, and how much room a text takes in each. */
public enum Lettering {
    /** A state's name when the diagram is seen from far away. */
    LARGE(Font.SANS_SERIF, Font.BOLD, 24),
    TITLE(Font.SANS_SERIF, Font.BOLD, 14),
    NARROW_TITLE(Font.SANS_SERIF, Font.BOLD, 12),
    PLAIN(Font.SANS_SERIF, Font.PLAIN, 13),
    SMALL(Font.SANS_SERIF, Font.PLAIN, 12),
    CODE(Font.MONOSPACED, Font.PLAIN, 12);

    static {
        // On macOS, AWT's windows would fight JavaFX for the main thread.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final Map<Lettering, Font> FONTS = new ConcurrentHashMap<>();
    private static final Map<Integer, Double> ADVANCES = new ConcurrentHashMap<>();
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Cntrl}]+");

    private final String family;
    private final int style;
    private final int size;

    Lettering(String family, int style, int size) {
        this.family = family;
        this.style = style;
        this.size = size;
    }

    public Font font() {
        return FONTS.computeIfAbsent(this, key -> new Font(family, style, size));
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

    private double advance(int letter) {
        // The low byte tells the styles apart.
        int key = (letter << 8) | (size << 2) | (style << 1) | (family.equals(Font.MONOSPACED) ? 1 : 0);
        return ADVANCES.computeIfAbsent(key, unknown -> font().getStringBounds(Character.toString(letter), UNHINTED)
                .getWidth());
    }
}
