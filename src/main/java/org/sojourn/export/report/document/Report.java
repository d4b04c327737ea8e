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

/**
 * A finished report. All of its text is plain: nothing in it is markup.
 *
 * @param facts lines under the title that tell which run this is
 * @param footer what each printed page has beside its number
 */
public record Report(String title, String subtitle, List<Fact> facts, String footer, List<Block> blocks) {
    /** A labelled line. */
    public record Fact(String label, String text) {}

    /** The headings that the table of contents lists. */
    public List<Block.Heading> contents() {
        return all(Block.Heading.class).stream()
                .filter(heading -> heading.level() == 1)
                .toList();
    }

    public <T extends Block> List<T> all(Class<T> kind) {
        return blocks.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Its pictures by their numbers, drawn several at a time. One that cannot be drawn says so in its place. */
    <T> Map<Integer, T> drawn(Work work, BiFunction<Illustration, Drawing, T> draw) {
        List<Illustration> pictures = all(Illustration.class);
        Map<Integer, T> done = new ConcurrentHashMap<>();
        work.forEach(pictures.size(), index -> {
            work.progress().stopIfCancelled();
            Illustration picture = pictures.get(index);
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
