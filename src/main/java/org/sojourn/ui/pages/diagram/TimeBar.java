package org.sojourn.ui.pages.diagram;

import java.util.Optional;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.ui.controls.kit.Staleness;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Analysis;

/** The slider that plays the cohort through the states. */
final class TimeBar extends HBox {
    private static final double FRAME_SECONDS = 0.06;
    /** However many cycles there are, playing them takes about this long, or less where there are few. */
    private static final double WHOLE_SECONDS = 12;

    private static final double LEAST_CYCLES_A_SECOND = 3;

    private final Slider slider = new Slider(0, 1, 0);
    private final Button play = Ui.iconButton("Play", Feather.PLAY, this::toggle);
    private final Timeline playing = new Timeline(new KeyFrame(Duration.seconds(FRAME_SECONDS), event -> advance()));

    TimeBar(DiagramViewModel model) {
        Moment moment = model.moment();
        Label when = new Label();
        getStyleClass().add("time-bar");
        getChildren().addAll(play, slider, when);
        setHgrow(slider, Priority.ALWAYS);
        slider.setAccessibleText("Time");
        slider.setBlockIncrement(1);
        slider.setSkin(new atlantafx.base.controls.ProgressSliderSkin(slider));
        slider.getStyleClass().add(atlantafx.base.theme.Styles.SMALL);
        slider.valueProperty()
                .addListener((property, before, now) -> moment.cycle().set((int) Math.round(slider.getValue())));
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> stop());
        playing.setCycleCount(Animation.INDEFINITE);
        Staleness.follow(model.workspace().baseCase(), status -> moment.stale().set(status == Analysis.Status.RUNNING));
        model.follow(() -> {
            Optional<BaseCase> base = moment.baseCase();
            base.ifPresent(found -> slider.setMax(found.cycles()));
            setDisable(base.isEmpty());
            when.setText(moment.describe());
        });
        disableProperty().addListener((property, before, now) -> stop());
    }

    void stop() {
        playing.stop();
        showButton("Play", Feather.PLAY);
    }

    private void toggle() {
        if (playing.getStatus() == Animation.Status.RUNNING) {
            stop();
        } else {
            slider.setValue(slider.getValue() >= slider.getMax() ? 0 : slider.getValue());
            playing.play();
            showButton("Pause", Feather.PAUSE);
        }
    }

    private void advance() {
        slider.setValue(
                slider.getValue() + FRAME_SECONDS * Math.max(LEAST_CYCLES_A_SECOND, slider.getMax() / WHOLE_SECONDS));
        if (slider.getValue() >= slider.getMax()) {
            stop();
        }
    }

    private void showButton(String name, Feather icon) {
        play.setGraphic(new FontIcon(icon));
        play.setAccessibleText(name);
        play.getTooltip().setText(name);
    }
}
