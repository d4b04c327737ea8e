package org.sojourn.ui.controls.formula;

import java.util.List;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Popup;
import javafx.stage.PopupWindow;
import org.sojourn.ui.controls.kit.Ui;

/** The list of completions under an input, and the note above it. Neither takes the focus. */
final class Suggestions {
    private static final int ROWS = 7;

    private final Region owner;
    private final Consumer<Completion> accept;
    private final VBox list = Ui.styled(new VBox(), "formula-popup", "formula-completions");
    private final Label note = Ui.wrapping(Ui.label("", "formula-popup", "formula-note"));
    private final Popup listPopup = popup(list, PopupWindow.AnchorLocation.CONTENT_TOP_LEFT);
    // By its window, as the height of its content leaves out lines that wrap.
    private final Popup notePopup = popup(note, PopupWindow.AnchorLocation.WINDOW_BOTTOM_LEFT);
    private List<Completion> offered = List.of();
    private int chosen;
    private boolean browsed;

    Suggestions(Region owner, Consumer<Completion> accept) {
        this.owner = owner;
        this.accept = accept;
    }

    boolean isOpen() {
        return !offered.isEmpty();
    }

    void offer(List<Completion> completions) {
        offered = completions;
        chosen = 0;
        browsed = false;
        draw();
    }

    void note(String text) {
        note.setText(text);
        place(notePopup, !text.isEmpty(), true);
    }

    /** Tab takes the marked one. Enter does only after the arrows have been used, so that it otherwise commits. */
    boolean handles(KeyEvent key, String text) {
        if (!isOpen()) {
            return false;
        }
        KeyCode code = key.getCode();
        Completion marked = offered.get(chosen);
        if (code == KeyCode.UP || code == KeyCode.DOWN) {
            chosen = Math.floorMod(chosen + (code == KeyCode.UP ? -1 : 1), offered.size());
            browsed = true;
            draw();
            return true;
        }
        boolean adds = !marked.inserted().equals(marked.replaced().of(text));
        if (adds && ((code == KeyCode.TAB && !key.isShiftDown()) || (code == KeyCode.ENTER && browsed))) {
            accept.accept(marked);
            return true;
        }
        if (code == KeyCode.ESCAPE) {
            offer(List.of());
        }
        return code == KeyCode.ESCAPE;
    }

    private void draw() {
        list.getChildren().clear();
        int first = Math.max(0, chosen - ROWS + 1);
        for (int i = first; i < Math.min(offered.size(), first + ROWS); i++) {
            Completion completion = offered.get(i);
            Label row = Ui.label(completion.shown(), "formula-completion", completion.style());
            row.setMaxWidth(Double.MAX_VALUE);
            row.pseudoClassStateChanged(PseudoClass.getPseudoClass("chosen"), i == chosen);
            row.setOnMousePressed(event -> accept.accept(completion));
            list.getChildren().add(row);
        }
        if (isOpen()) {
            list.getChildren().add(Ui.styled(Ui.hint(offered.get(chosen).help()), "formula-completion-help"));
        }
        place(listPopup, isOpen(), false);
    }

    private void place(Popup popup, boolean wanted, boolean above) {
        Bounds bounds = wanted ? owner.localToScreen(owner.getLayoutBounds()) : null;
        if (bounds == null || !owner.getScene().getWindow().isShowing()) {
            popup.hide();
        } else {

            popup.show(
                    owner.getScene().getWindow(),
                    bounds.getMinX(),
                    above ? bounds.getMinY() - 2 : bounds.getMaxY() + 2);
        }
    }

    private static Popup popup(Parent content, PopupWindow.AnchorLocation anchor) {
        Ui.addStylesheet(content, Suggestions.class, "formula.css");
        Popup popup = new Popup();
        popup.getContent().add(content);
        popup.setAnchorLocation(anchor);
        popup.setHideOnEscape(false);
        return popup;
    }
}
