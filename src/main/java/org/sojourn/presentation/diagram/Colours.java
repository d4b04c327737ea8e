package org.sojourn.presentation.diagram;

import java.awt.Color;
import java.util.Arrays;
import org.sojourn.core.model.problem.Problem;

/** The colours of diagrams and trees, which match the window's two themes. */
public record Colours(
        Color ground,
        Color shaded,
        Color rule,
        Color line,
        Color text,
        Color muted,
        Color accent,
        Color accentGround,
        Color error,
        Color warning,
        Color success) {
    public static final Colours LIGHT = of(
            0xFFFFFF, 0xF6F8FA, 0xD8DEE4, 0x848D97, 0x1F2328, 0x59636E, 0x0969DA, 0xDDF4FF, 0xCF222E, 0x9A6700,
            0x1A7F37);
    public static final Colours DARK = of(
            0x0D1117, 0x161B22, 0x30363D, 0x768390, 0xE6EDF3, 0x9AA4AF, 0x58A6FF, 0x122844, 0xF85149, 0xD29922,
            0x3FB950);

    private static Colours of(int... rgb) {
        Color[] all = Arrays.stream(rgb).mapToObj(Color::new).toArray(Color[]::new);
        return new Colours(all[0], all[1], all[2], all[3], all[4], all[5], all[6], all[7], all[8], all[9], all[10]);
    }

    public Color of(Problem.Severity severity) {
        return severity == Problem.Severity.ERROR ? error : warning;
    }

    /** The colour with an opacity from 0 to 1. */
    public static Color faded(Color colour, double opacity) {
        return new Color(colour.getRed(), colour.getGreen(), colour.getBlue(), (int) Math.round(255 * opacity));
    }
}
