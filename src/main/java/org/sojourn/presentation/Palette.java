package org.sojourn.presentation;

import java.util.Locale;

/**
 * The colour of each strategy, by its position in the project, the same on every page and in every report. The first
 * six follow Okabe and Ito's set for colour-blind readers; all can be told from both a white and a dark ground.
 */
public final class Palette {
    private static final int[] COLOURS = {
        0x1F77E0, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00, 0x8C8C8C, 0x8E6BD9, 0x999933, 0xB5446E
    };

    private Palette() {}

    /** As 0xRRGGBB. Past the tenth, the colours come round again. */
    public static int rgb(int index) {
        return COLOURS[Math.floorMod(index, COLOURS.length)];
    }

    /** As {@code #rrggbb}, for CSS, SVG and JavaFX. */
    public static String hex(int index) {
        return String.format(Locale.ROOT, "#%06x", rgb(index));
    }
}
