package org.sojourn.ui.controls.formula;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javafx.application.Platform;
import javafx.event.EventHandler;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.controlsfx.control.RangeSlider;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.ui.controls.formula.LiveValues.RangeValues;
import org.sojourn.ui.controls.kit.Picker;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/**
 * A slider for the two ends of a parameter's range, beside their fields. It rewrites only the end that is moved: a
 * number as a number, and a multiple of {@code base} as a multiple. Any other formula stays as it was typed.
 */
public final class RangeBar extends RangeSlider {
    private static final Pattern MULTIPLE = Pattern.compile("base *\\* *-?[0-9.]+|-?[0-9.]+ *\\* *base");
    private static final Pattern NUMBER = Pattern.compile("(-?[0-9.]+([eE][-+]?[0-9]+)?)?");

    /** An end as it is written, and the edit that replaces it. */
    public record End(Formula formula, Consumer<Formula> write) {}

    private final Workspace workspace;
    private final LiveValues.Asker asker;
    private @Nullable RangeValues values;
    /** Null until the values of the latest ends have come. */
    private @Nullable Runnable commit;

    public RangeBar(Workspace workspace, String name) {
        this.workspace = workspace;
        asker = LiveValues.asker(workspace);
        setAccessibleText(name);
        setAccessibleHelp("Left and Right move an end. Tab goes to the other.");
        setShowTickLabels(true);
        setLabelFormatter(Picker.titles(tick -> Display.number(rounded(tick.doubleValue(), getMajorTickUnit()))));
        setDisable(true);
        Ui.passKeysOn(
                this, key -> key.isShortcutDown() || key.getCode().isFunctionKey() || key.getCode() == KeyCode.ESCAPE);
        // Later, so that the skin has moved the end.
        EventHandler<InputEvent> released =
                event -> Platform.runLater(() -> Optional.ofNullable(commit).ifPresent(Runnable::run));
        addEventFilter(MouseEvent.MOUSE_RELEASED, released);
        addEventFilter(KeyEvent.KEY_RELEASED, released);
    }

    /** A blank end stands at the parameter's value. It is disabled unless both ends are numbers, in order. */
    public void show(String parameter, End low, End high) {
        commit = null;
        asker.range(parameter, low.formula(), high.formula(), found -> {
            setDisable(found.isEmpty());
            found.ifPresent(now -> {
                place(now);
                commit = () -> {
                    double newLow = getLowValue();
                    double newHigh = getHighValue();
                    place(now);
                    move(low, now.low(), newLow, now.base());
                    move(high, now.high(), newHigh, now.base());
                };
            });
        });
    }

    private void place(RangeValues now) {
        double least = Math.min(now.low(), now.base());
        double most = Math.max(now.high(), now.base());
        double room = Math.max(1e-100, most > least ? most - least : most == 0 ? 1 : Math.abs(most) / 2);
        // The track stays while it fits, or an end would seem to spring back after each drag.
        boolean fits = values != null
                && values.parameter().equals(now.parameter())
                && least > getMin()
                && most < getMax()
                && room > (getMax() - getMin()) / 20;
        values = now;
        if (!fits) {
            double from = least >= 0 ? Math.max(0, least - room) : least - room;
            double to = least >= 0 && most > 0 && most <= 1 ? Math.min(1, most + room) : most + room;
            double tick = Axis.roundStep((to - from) / 5);
            setMin(Math.floor(from / tick) * tick);
            setMax(Math.ceil(to / tick) * tick);
            setMajorTickUnit(tick);
            setBlockIncrement(Axis.roundStep((getMax() - getMin()) / 100));
        }
        // Each end is held to its side of the other.
        setLowValue(getMin());
        setHighValue(now.high());
        setLowValue(now.low());
    }

    private void move(End end, double from, double to, double base) {
        double step = getBlockIncrement();
        String text = end.formula().text().strip();
        if (Math.abs(to - from) < step / 2) {
            return;
        }
        if (MULTIPLE.matcher(text).matches() && base != 0) {
            end.write()
                    .accept(Formula.of(
                            "base * " + Numbers.exact(rounded(to / base, Axis.roundStep(step / Math.abs(base) / 5)))));
        } else if (NUMBER.matcher(text).matches()) {
            end.write().accept(Formula.of(rounded(to, step)));
        } else {
            workspace.announce("This end is the formula " + text + ". Type in its field to change it.");
        }
    }

    private static double rounded(double value, double step) {
        return Numbers.rounded(Math.rint(value / step) * step, 12);
    }
}
