package org.sojourn.ui.controls.chart;

import atlantafx.base.controls.ProgressSliderSkin;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Pos;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.layout.HBox;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.SharedPsa;
import org.sojourn.ui.workspace.Workspace;

/** Moves the willingness to pay at which the shared run is read, by dragging, by the arrow keys or by typing. */
public final class WtpSlider extends HBox {
    private static final String NAME = "Willingness to pay";
    private static final double MOST = 1e15;

    private final Workspace workspace;
    private final SharedPsa shared;
    private final Slider slider = new Slider();
    private final CommitField amount;
    private final Hyperlink reset;
    private boolean showing;

    public WtpSlider(Workspace workspace) {
        super(12);
        this.workspace = workspace;
        shared = SharedPsa.of(workspace);
        amount = CommitField.reading(
                        NAME + " amount", this::read, "Type an amount of 0 or more, such as 30,000.", shared.wtp()::set)
                .outsideProject();
        amount.setPrefWidth(110);
        amount.setMinWidth(USE_PREF_SIZE);
        amount.setAlignment(Pos.CENTER_RIGHT);
        amount.setStyle("-fx-font-weight: bold;");
        reset = Ui.link("Reset", shared::resetWtp);
        reset.setTooltip(Ui.tooltip("Go back to the amount in Settings"));
        reset.setMinWidth(USE_PREF_SIZE);
        slider.setSkin(new ProgressSliderSkin(slider));
        slider.setAccessibleText(NAME);
        slider.setPrefWidth(380);
        slider.valueProperty().addListener((property, before, now) -> {
            if (!showing) {
                double step = Axis.roundStep(slider.getMax() / 400);
                shared.wtp().set(Math.rint(now.doubleValue() / step) * step);
            }
        });
        Label caption = Ui.caption(NAME);
        caption.setMinWidth(USE_PREF_SIZE);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(caption, slider, amount, reset);
        shared.wtp().addListener((property, before, now) -> show());
        shared.analysis().follow((project, psa) -> {
            showing = true;
            slider.setMax(PsaResults.highestWtp(psa));
            show();
        });
        workspace.follow(project -> {
            List.of(caption, slider, amount, reset)
                    .forEach(part -> Ui.setShown(part, project.effectOutcome().isPresent()));
            show();
        });
    }

    private void show() {
        double wtp = shared.wtp().get();
        showing = true;
        slider.setMax(Math.max(slider.getMax(), wtp));
        slider.setBlockIncrement(Axis.roundStep(slider.getMax() / 50));
        slider.setValue(wtp);
        showing = false;
        amount.show(Display.of(workspace.project()).money(wtp));
        reset.setVisible(
                slider.isVisible() && wtp != workspace.project().settings().wtp());
    }

    private Optional<Double> read(String typed) {
        String bare = typed.replace(Display.of(workspace.project()).currency().strip(), "");
        return TypedNumber.amount(bare).map(TypedNumber::value).filter(value -> value >= 0 && value < MOST);
    }
}
