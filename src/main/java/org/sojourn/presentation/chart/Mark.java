package org.sojourn.presentation.chart;

import java.util.List;
import org.jfree.chart.plot.XYPlot;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.Ink;

/** One layer of a {@link Plot}. The kinds are in {@link Marks}, {@link Series} and {@link Guide}. */
public interface Mark {
    /** What the axes must take in. */
    default Viewport extent() {
        return Viewport.NOTHING;
    }

    default void addTo(XYPlot plot, ChartStyle style, Viewport view) {}

    /** Tells the labels what they must not cover, before any is written. */
    default void reserve(Labels labels, Projection projection) {}

    default void label(Labels labels, Projection projection) {}

    /** The parts of it that have a tooltip, the topmost last. */
    default List<Tip> tips(Projection projection) {
        return List.of();
    }

    /** How many points or boxes it draws. */
    default int size() {
        return 1;
    }

    /** Its lines in a legend. */
    default List<Key> keys() {
        return List.of();
    }

    /** A colour and what it stands for. */
    record Key(String name, Ink ink) {}
}
