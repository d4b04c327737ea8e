package org.sojourn.ui.shell.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** The pages of docs/, which the build puts into the jar. */
public final class Manual {
    /** In the order of the README's table. */
    public static final List<String> PAGES = Stream.of(
                    "first-model",
                    "installing",
                    "coming-from",
                    "importing",
                    "window",
                    "editing",
                    "diagram",
                    "trees",
                    "data-tables",
                    "survival",
                    "formulas",
                    "results",
                    "value-of-information",
                    "what-if",
                    "checks",
                    "present",
                    "report",
                    "export",
                    "r-script",
                    "methods",
                    "validation",
                    "commands",
                    "project-file",
                    "cluster",
                    "performance",
                    "contributing")
            .map(name -> name + ".md")
            .toList();

    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private Manual() {}

    /** A page as it is written. Its first line is its title. */
    record Chapter(String file, String markdown) {
        boolean mentions(String words) {
            return markdown.replace('\n', ' ').toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT));
        }

        String title() {
            return markdown.lines().findFirst().orElse(file).replace("#", "").strip();
        }
    }

    static List<Chapter> read() {
        return PAGES.stream().map(file -> new Chapter(file, text(file))).toList();
    }

    static URL locate(String file) {
        return Objects.requireNonNull(Manual.class.getResource("/docs/" + file), file);
    }

    public static Node parse(String markdown) {
        return PARSER.parse(markdown);
    }

    public static List<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext)
                .toList();
    }

    /** The words of a heading, link or cell, without their markup. */
    public static String words(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        }
        if (node instanceof Code code) {
            return code.getLiteral();
        }
        return node instanceof SoftLineBreak
                ? " "
                : children(node).stream().map(Manual::words).collect(Collectors.joining());
    }

    /** What follows the # in a link to this heading, by the rule that GitHub uses. */
    public static String anchor(Node heading) {
        return words(heading)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N} _-]", "")
                .replace(' ', '-');
    }

    private static String text(String file) {
        try (InputStream in = locate(file).openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException damaged) {
            throw new UncheckedIOException(damaged);
        }
    }
}
