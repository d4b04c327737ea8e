package org.sojourn.ui.shell.help;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.StrongEmphasis;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.Edits;
import org.sojourn.ui.controls.kit.Ui;

/** A page of the manual, as controls in the window's own theme. */
final class MarkdownView extends VBox {
    private final Consumer<String> follow;
    private final String sought;
    private final Map<String, Node> headings = new HashMap<>();
    private final List<Node> found = new ArrayList<>();

    /** Marks each place that has the sought words, and hands a clicked link's address to follow. */
    MarkdownView(String markdown, String sought, Consumer<String> follow) {
        this.follow = follow;
        this.sought = sought;
        getStyleClass().add("manual-page");
        getChildren().setAll(blocks(Manual.parse(markdown)));
    }

    /** The heading with this anchor, or else the first place with the sought words. */
    Optional<Node> placeOf(String anchor) {
        return Optional.ofNullable(headings.get(anchor)).or(() -> found.stream().findFirst());
    }

    private List<Node> blocks(org.commonmark.node.Node parent) {
        return Manual.children(parent).stream().map(this::block).toList();
    }

    private Node block(org.commonmark.node.Node block) {
        if (block instanceof Heading heading) {
            Node title = Ui.styled(flow(heading), "level-" + heading.getLevel());
            headings.put(Manual.anchor(heading), title);
            return title;
        }
        if (block instanceof FencedCodeBlock code) {
            return listing(code.getLiteral().stripTrailing());
        }
        if (block instanceof IndentedCodeBlock code) {
            return listing(code.getLiteral().stripTrailing());
        }
        if (block instanceof ListBlock list) {
            return list(list);
        }
        if (block instanceof TableBlock table) {
            return table(table);
        }
        return block.getFirstChild() instanceof Image picture ? picture(picture) : flow(block);
    }

    private Node listing(String code) {
        TextFlow lines = new TextFlow();
        addWords(lines, code, List.of("code"));
        HBox.setHgrow(lines, Priority.ALWAYS);
        Node copy = Ui.iconButton("Copy", Feather.COPY, () -> Clipboard.getSystemClipboard()
                .setContent(Map.of(DataFormat.PLAIN_TEXT, code)));
        return Ui.styled(new HBox(lines, copy), "listing");
    }

    private Node list(ListBlock list) {
        VBox items = new VBox(5);
        int number =
                list instanceof OrderedList ordered ? Objects.requireNonNullElse(ordered.getMarkerStartNumber(), 1) : 0;
        for (org.commonmark.node.Node item : Manual.children(list)) {
            VBox content = new VBox(8, blocks(item).toArray(Node[]::new));
            HBox.setHgrow(content, Priority.ALWAYS);
            items.getChildren()
                    .add(new HBox(Ui.label(list instanceof OrderedList ? number++ + "." : "•", "marker"), content));
        }
        return items;
    }

    private Node table(TableBlock table) {
        List<List<org.commonmark.node.Node>> rows = Manual.children(table).stream()
                .flatMap(part -> Manual.children(part).stream())
                .map(Manual::children)
                .toList();
        GridPane grid = new GridPane();
        double[] shares = new double[rows.get(0).size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < shares.length; column++) {
                org.commonmark.node.Node cell = rows.get(row).get(column);
                grid.add(Ui.styled(flow(cell), row == 0 ? "head-cell" : "body-cell"), column, row);
                // A column of long texts gets more room, but not so much that the short ones break.
                shares[column] =
                        Math.max(shares[column], Math.pow(Manual.words(cell).length() + 4, 0.65));
            }
        }
        double whole = Arrays.stream(shares).sum();
        for (double share : shares) {
            ColumnConstraints width = new ColumnConstraints();
            width.setPercentWidth(100 * share / whole);
            grid.getColumnConstraints().add(width);
        }
        return grid;
    }

    private Node picture(Image picture) {
        ImageView view = new ImageView(Manual.locate(picture.getDestination()).toExternalForm());
        view.setPreserveRatio(true);
        view.setAccessibleText(Manual.words(picture));
        view.fitWidthProperty().bind(widthProperty().map(width -> Math.max(1, width.doubleValue() - 60)));
        VBox frame = Ui.styled(new VBox(view), "picture");
        frame.setMinWidth(0);
        return frame;
    }

    private TextFlow flow(org.commonmark.node.Node parent) {
        TextFlow flow = new TextFlow();
        Manual.children(parent).forEach(child -> addInline(flow, child, List.of()));
        return flow;
    }

    private void addInline(TextFlow flow, org.commonmark.node.Node inline, List<String> styles) {
        if (inline instanceof Link link && !link.getDestination().contains("/")) {
            flow.getChildren().add(Ui.link(Manual.words(link), () -> follow.accept(link.getDestination())));
        } else if (inline instanceof StrongEmphasis || inline instanceof Emphasis) {
            List<String> more = Edits.added(styles, inline instanceof Emphasis ? "emphasis" : "strong");
            Manual.children(inline).forEach(child -> addInline(flow, child, more));
        } else {
            addWords(flow, Manual.words(inline), inline instanceof Code ? Edits.added(styles, "code") : styles);
        }
    }

    private void addWords(TextFlow flow, String words, List<String> styles) {
        int from = 0;
        Matcher hit = Pattern.compile(sought, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(words);
        while (!sought.isEmpty() && hit.find()) {
            flow.getChildren()
                    .addAll(
                            text(words.substring(from, hit.start()), styles),
                            text(hit.group(), Edits.added(styles, "found")));
            found.add(flow);
            from = hit.end();
        }
        flow.getChildren().add(text(words.substring(from), styles));
    }

    private static Text text(String words, List<String> styles) {
        return Ui.styled(new Text(words), Edits.added(styles, "words").toArray(String[]::new));
    }
}
