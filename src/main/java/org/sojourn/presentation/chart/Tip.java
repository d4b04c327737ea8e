package org.sojourn.presentation.chart;

import java.awt.geom.Rectangle2D;
import java.util.function.Supplier;
import org.jfree.chart.entity.ChartEntity;
import org.jfree.chart.ui.RectangleInsets;

/** A part of a drawn chart with a tooltip. There may be thousands, so the words are made only when pointed at. */
public final class Tip extends ChartEntity {
    private static final long serialVersionUID = 1;

    private final transient Supplier<String> words;

    Tip(Rectangle2D area, Supplier<String> words) {
        super(area);
        this.words = words;
    }

    @Override
    public String getToolTipText() {
        return words.get();
    }

    /** Wider on every side by some pixels, but no further than the bounds. */
    Tip grown(double by, Rectangle2D bounds) {
        Rectangle2D area = new RectangleInsets(by, by, by, by)
                .createOutsetRectangle(getArea().getBounds2D());
        return new Tip(area.createIntersection(bounds), words);
    }
}
