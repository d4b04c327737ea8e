package org.sojourn.presentation;

import java.awt.Color;

/** A colour, as 0xRRGGBB, on a light ground and on a dark one. */
public record Ink(int light, int dark) {
    public static final Ink TEXT = new Ink(0x1F2328, 0xE6EDF3);
    public static final Ink MUTED = new Ink(0x656D76, 0x9198A1);

    // The first six follow Okabe and Ito's set for colour-blind readers; all can be told from both grounds.
    private static final int[] STRATEGIES = {
        0x1F77E0, 0xE69F00, 0x009E73, 0xCC79A7, 0x56B4E9, 0xD55E00, 0x8C8C8C, 0x8E6BD9, 0x999933, 0xB5446E
    };

    // Paul Tol's muted set, which differs from the strategies' so that a state is not taken for one.
    private static final int[] PARTS = {
        0x44AA99, 0xDDB85C, 0xCC6677, 0x6B63B5, 0x88CCEE, 0x3C8F55, 0xAA4499, 0x999933, 0xA3426F, 0x9AA0A6
    };

    public static Ink of(int rgb) {
        return new Ink(rgb, rgb);
    }

    /** Of the strategy at this position in the project. Past the tenth, the colours come round again. */
    public static Ink strategy(int index) {
        return of(STRATEGIES[Math.floorMod(index, STRATEGIES.length)]);
    }

    /** For states, outcomes and whatever else is not a strategy. Past the tenth they come round paler, then darker. */
    public static Ink part(int index) {
        Ink base = of(PARTS[index % PARTS.length]);
        return switch (index / PARTS.length % 3) {
            case 0 -> base;
            case 1 -> base.towards(0xFFFFFF, 0.45);
            default -> base.towards(0x000000, 0.35);
        };
    }

    /** The same hue, nearer the ground. */
    public Ink faded() {
        return new Ink(mix(light, 0xFFFFFF, 0.55), mix(dark, 0x0D1117, 0.5));
    }

    /** The same hue, with enough contrast for small text. */
    public Ink legible() {
        return new Ink(mix(light, 0x000000, 0.25), mix(dark, 0xFFFFFF, 0.2));
    }

    public Color on(ChartStyle style) {
        return new Color(style == ChartStyle.DARK ? dark : light);
    }

    public Color on(ChartStyle style, double opacity) {
        return new Color((int) Math.round(255 * opacity) << 24 | (on(style).getRGB() & 0xFFFFFF), true);
    }

    private Ink towards(int other, double share) {
        return new Ink(mix(light, other, share), mix(dark, other, share));
    }

    private static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 255) * (1 - share) + (to >> shift & 255) * share) << shift;
        }
        return mixed;
    }
}
