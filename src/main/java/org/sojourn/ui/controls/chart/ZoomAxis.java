package org.sojourn.ui.controls.chart;

import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.Range;
import org.sojourn.presentation.chart.Viewport;

/** An axis that is zoomed and panned no further out than its data, and no further in than doubles can resolve. */
final class ZoomAxis extends NumberAxis {
    private static final long serialVersionUID = 1;

    private final Range whole;

    ZoomAxis(double low, double high) {
        whole = new Range(low, high);
        autoAdjustRange();
    }

    boolean isZoomed() {
        return !getRange().equals(whole);
    }

    @Override
    protected void autoAdjustRange() {
        super.setRange(whole, false, false);
    }

    @Override
    public void setRange(Range range, boolean turnOffAutoRange, boolean notify) {
        double length = range.getLength();
        double low = whole.constrain(Math.min(range.getLowerBound(), whole.getUpperBound() - length));
        if (Viewport.isWide(low, low + length)) {
            super.setRange(
                    length < whole.getLength() * (1 - 1e-9) ? new Range(low, low + length) : whole,
                    turnOffAutoRange,
                    notify);
        }
    }
}
