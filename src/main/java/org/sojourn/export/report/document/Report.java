package org.sojourn.export.report.document;

import java.util.List;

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
}
