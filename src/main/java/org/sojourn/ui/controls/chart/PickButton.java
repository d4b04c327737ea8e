package org.sojourn.ui.controls.chart;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import org.controlsfx.control.SegmentedButton;
import org.sojourn.ui.controls.kit.SearchMenu;
import org.sojourn.ui.controls.kit.Ui;

/** A {@link Pick} as a drop-down, or as segments if its titles are short. It hides while there is nothing to choose between. */
public final class PickButton extends HBox {
    private static final int MOST_LETTERS_IN_SEGMENTS = 22;

    private final SearchMenu menu = new SearchMenu();
    private final SegmentedButton segments = new SegmentedButton();
    private final String name;
    private final Pick pick;
    private final boolean named;
    private boolean wanted = true;

    private PickButton(String name, Pick pick, boolean named) {
        this.name = name;
        this.pick = pick;
        this.named = named;
        setAlignment(Pos.CENTER_LEFT);
        menu.setAccessibleText(name);
        menu.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        menu.setMinWidth(90);
        menu.setMaxWidth(280);
        segments.setFocusTraversable(false);
        segments.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(menu, segments);
        pick.offered().subscribe(offer -> show(offer));
    }

    /** Reads {@code Strategy: Treatment}. */
    public static PickButton named(String name, Pick pick) {
        return new PickButton(name, pick, true);
    }

    /** For titles that speak for themselves; only a screen reader says the name. */
    public static PickButton bare(String name, Pick pick) {
        return new PickButton(name, pick, false);
    }

    /** Shows it only while it has a bearing. */
    public PickButton onlyWhile(ObservableValue<Boolean> relevant) {
        relevant.subscribe(now -> {
            wanted = now;
            show(pick.offered().get());
        });
        return this;
    }

    private void show(Pick.Offer offer) {
        List<String> titles = offer.titles();
        boolean segmented = !named && String.join("", titles).length() <= MOST_LETTERS_IN_SEGMENTS;
        Ui.setShown(this, wanted && titles.size() > 1);
        Ui.setShown(menu, !segmented);
        Ui.setShown(segments, segmented);
        menu.offer(titles, offer.index(), pick::choose);
        menu.setText(titles.isEmpty() ? name : (named ? name + ": " : "") + titles.get(offer.index()));
        if (segmented && !titles.isEmpty()) {
            if (!segments.getButtons().stream()
                    .map(ToggleButton::getText)
                    .toList()
                    .equals(titles)) {
                segments.getToggleGroup().getToggles().clear();
                segments.getButtons().setAll(titles.stream().map(this::segment).toList());
            }
            segments.getButtons().get(offer.index()).setSelected(true);
        }
    }

    private ToggleButton segment(String title) {
        ToggleButton segment = new ToggleButton(title) {
            @Override
            public void fire() {
                setSelected(true);
            }
        };
        segment.setMnemonicParsing(false);
        segment.setAccessibleText(name + ": " + title);
        segment.setToggleGroup(segments.getToggleGroup());
        segment.selectedProperty().addListener((property, was, selected) -> {
            if (selected) {
                pick.choose(segments.getButtons().indexOf(segment));
            }
        });
        return segment;
    }
}
