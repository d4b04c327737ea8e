package org.sojourn.presentation;

import java.awt.Color;
import java.awt.Font;
import javax.swing.text.StyleContext;

/** The ground, lines and type of a chart. The colours are those of the window's themes. */
public enum ChartStyle {
    LIGHT(0xFFFFFF, 0xEAEEF2, 0xAFB8C1),
    DARK(0x0D1117, 0x21262D, 0x484F58);

    static {
        // Charts only draw into images, and on macOS AWT's windows would fight JavaFX for the main thread.
        System.getProperties().putIfAbsent("java.awt.headless", "true");
    }

    private static final String FAMILY = Typeface.load();

    private final int ground;
    private final int grid;
    private final int baseline;

    ChartStyle(int ground, int grid, int baseline) {
        this.ground = ground;
        this.grid = grid;
        this.baseline = baseline;
    }

    public static ChartStyle of(boolean dark) {
        return dark ? DARK : LIGHT;
    }

    public Color ground() {
        return new Color(ground);
    }

    public Color grid() {
        return new Color(grid);
    }

    public Color baseline() {
        return new Color(baseline);
    }

    public static Font font(int size, boolean bold) {
        // Unlike new Font, this falls back on other fonts for the letters that the family lacks.
        return StyleContext.getDefaultStyleContext().getFont(FAMILY, bold ? Font.BOLD : Font.PLAIN, size);
    }
}
