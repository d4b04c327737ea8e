package org.sojourn.presentation.writer;

import java.util.function.Supplier;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.chart.Figure;

/** Takes an analysis's sentences, tables and figures in reading order. The report is one, and the terminal another. */
public interface ResultWriter {
    /** The answer. */
    void lead(String text);

    /** An answer that a report repeats in its summary. */
    default void finding(String text) {
        lead(text);
    }

    /** Sentences, of which any may be blank. */
    void text(String... sentences);

    /** How to read what stands above. */
    default void note(String text) {
        text(text);
    }

    /** A reason to doubt the results. */
    default void caution(String text) {
        text(text);
    }

    void table(ResultTable table);

    /** A table that a report does without, as a figure or a sentence of it says as much. */
    default void details(ResultTable table) {
        table(table);
    }

    /** It is made only where it can be drawn. A blank caption stands for its own title. */
    default void figure(String caption, Supplier<Figure> figure) {}

    default void figure(Supplier<Figure> figure) {
        figure("", figure);
    }
}
