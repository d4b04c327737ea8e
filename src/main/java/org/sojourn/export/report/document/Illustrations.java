package org.sojourn.export.report.document;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import org.sojourn.core.engine.run.Work;
import org.sojourn.export.report.document.Block.Illustration;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.chart.Drawing;
import org.sojourn.presentation.chart.Figure;

/** Draws a report's pictures, several at a time. */
final class Illustrations {
    private Illustrations() {}

    /** By each one's number. One that cannot be drawn says so in its place. */
    static <T> Map<Integer, T> drawn(Report report, Work work, BiFunction<Illustration, Drawing, T> draw) {
        List<Illustration> all = report.all(Illustration.class);
        Map<Integer, T> done = new ConcurrentHashMap<>();
        work.forEach(all.size(), index -> {
            work.progress().stopIfCancelled();
            Illustration picture = all.get(index);
            try {
                done.put(picture.number(), draw.apply(picture, picture.drawing()));
            } catch (RuntimeException fault) {
                Figure excuse = Figure.missing("This picture could not be drawn", fault.toString(), "");
                done.put(picture.number(), draw.apply(picture, excuse.drawing(ChartStyle.LIGHT)));
            }
            return true;
        });
        return done;
    }
}
