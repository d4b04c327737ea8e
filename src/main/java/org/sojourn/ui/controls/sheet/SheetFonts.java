package org.sojourn.ui.controls.sheet;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.control.Label;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import org.sojourn.ui.controls.kit.Ui;

/** The fonts of a sheet, read from hidden labels so that the stylesheet alone chooses them. */
final class SheetFonts extends Group {
    /** What a cell's words are set in. */
    enum Face {
        PLAIN,
        STRONG,
        CODE,
        HEADER,
        ASIDE;

        String styleClass() {
            return "face-" + name().toLowerCase(Locale.ROOT);
        }
    }

    private static final Map<Font, TextMetrics> MEASURED = new HashMap<>();

    private final Map<Face, Label> samples = new EnumMap<>(Face.class);

    SheetFonts() {
        Stream.of(Face.values()).forEach(face -> samples.put(face, Ui.label("", face.styleClass())));
        getChildren().addAll(samples.values());
        setVisible(false);
        setManaged(false);
    }

    TextMetrics of(Face face) {
        return MEASURED.computeIfAbsent(
                Objects.requireNonNull(samples.get(face)).getFont(), SheetFonts::letters);
    }

    void whenChanged(Runnable action) {
        samples.values().forEach(sample -> sample.fontProperty().addListener((property, before, now) -> action.run()));
    }

    private static TextMetrics letters(Font font) {
        Map<Integer, Double> widths = new HashMap<>();
        return new TextMetrics(
                letter -> widths.computeIfAbsent(letter, unknown -> bounds(Character.toString(unknown), font)
                        .getWidth()),
                Math.ceil(bounds("X", font).getHeight()));
    }

    private static Bounds bounds(String words, Font font) {
        Text text = new Text(words);
        text.setFont(font);
        return text.getLayoutBounds();
    }
}
