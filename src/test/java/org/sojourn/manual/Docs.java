package org.sojourn.manual;

import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Node;
import org.sojourn.ui.shell.help.Manual;

/** The manual's files, read for the tests that keep them true. */
final class Docs {
    static final Path FOLDER = Path.of("docs");
    static final Path README = Path.of("README.md");

    private Docs() {}

    static List<Path> all() {
        return Stream.concat(Stream.of(README), Manual.PAGES.stream().map(FOLDER::resolve))
                .toList();
    }

    static String text(Path page) {
        try {
            return Files.readString(page);
        } catch (IOException missing) {
            throw new UncheckedIOException(missing);
        }
    }

    /** The parts of one kind, in their order on the page. */
    static <N extends Node> List<N> parts(Path page, Class<N> kind) {
        return within(Manual.parse(text(page)))
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    static List<String> cells(TableRow row) {
        return Manual.children(row).stream().map(Manual::words).toList();
    }

    static double number(String printed) {
        return Double.parseDouble(printed.replace(",", ""));
    }

    /** Half a unit of the last digit. */
    static double rounding(String printed) {
        return 0.5 * Math.pow(10, -new BigDecimal(printed.replace(",", "")).scale());
    }

    private static Stream<Node> within(Node node) {
        return Stream.concat(Stream.of(node), Manual.children(node).stream().flatMap(Docs::within));
    }
}
