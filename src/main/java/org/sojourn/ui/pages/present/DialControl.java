package org.sojourn.ui.pages.present;

import atlantafx.base.controls.ProgressSliderSkin;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.sojourn.core.analysis.present.Dial;
import org.sojourn.core.model.setup.PresentSetup;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.presentation.Display;
import org.sojourn.ui.controls.formula.Typed;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Ui;

/** One dial: its label, a field and a slider, with the ends of its range beneath. */
final class DialControl extends VBox {
    private final PresentViewModel model;
    private final Dial dial;
    private final Slider slider;
    private final CommitField field;
    private boolean showing;

    DialControl(PresentViewModel model, Dial dial) {
        super(6);
        this.model = model;
        this.dial = dial;
        String objection = "Type a " + (dial.input().kind() == PresentSetup.Kind.DRAWS ? "whole " : "") + "number from "
                + text(dial.min()) + " to " + text(dial.max()) + ".";
        field = CommitField.reading(dial.label() + ", value", this::read, objection, value -> model.move(dial, value))
                .outsideProject();
        field.setPrefWidth(88);
        field.setMinWidth(USE_PREF_SIZE);
        field.setAlignment(Pos.CENTER_RIGHT);
        slider = new Slider(dial.min(), dial.max(), dial.start());
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.setBlockIncrement(dial.step());
        slider.setAccessibleText(dial.label());
        slider.valueProperty().addListener((property, before, now) -> {
            if (!showing) {
                model.move(dial, dial.snapped(now.doubleValue()));
            }
        });
        VBox words = new VBox(Ui.wrapping(dial.label(), "dial-label"));
        if (!dial.unit().isBlank()) {
            words.getChildren().add(Ui.hint(dial.unit()));
        }
        words.setAlignment(Pos.CENTER_LEFT);
        HBox.setHgrow(words, Priority.ALWAYS);
        HBox ends = new HBox(Ui.caption(text(dial.min())), Ui.spacer(), Ui.caption(text(dial.max())));
        getChildren().addAll(Ui.row(8, words, field), slider, ends);
        refresh();
    }

    void refresh() {
        showing = true;
        slider.setValue(model.position(dial));
        showing = false;
        field.show(text(model.position(dial)));
    }

    private Optional<Double> read(String typed) {
        return Stream.of(TypedNumber.amount(typed), Typed.number(typed))
                .flatMap(Optional::stream)
                .map(TypedNumber::value)
                .filter(dial::allows)
                .findFirst();
    }

    private static String text(double value) {
        return Display.significant(value, 6);
    }
}
