package org.sojourn.export.report.document;

import java.util.List;
import org.sojourn.core.model.Keyed;
import org.sojourn.presentation.chart.Drawing;

/** One thing on a report's page, below the one before. */
public sealed interface Block {
    /** A section's heading is of level 1 and numbered like {@code 4}; a subsection's is of level 2, like {@code 4.2}. */
    record Heading(int level, String number, String text) implements Block {
        String anchor() {
            return "section_" + number.replace('.', '_');
        }
    }

    /** Its line breaks are kept. */
    record Paragraph(Tone tone, String text) implements Block {}

    /** How a paragraph stands out. */
    enum Tone implements Keyed {
        PLAIN,
        /** The answer of a section. */
        LEAD,
        /** Small print under a table. */
        NOTE,
        CAUTION
    }

    /** A list without an order. */
    record Bullets(List<String> items) implements Block {}

    /** A grid under its caption. */
    record Table(int number, Grid grid) implements Block {}

    /**
     * A drawing above its caption. Its size is in the drawing's own points, and it shrinks to fit the page.
     *
     * @param remark follows the caption in plain type
     * @param description for those who cannot see it
     */
    record Illustration(
            int number, String caption, String remark, String description, Drawing drawing, double width, double height)
            implements Block {
        /** The width of a page's text, in the same points. */
        public static final double PAGE_WIDTH = 720;
    }
}
