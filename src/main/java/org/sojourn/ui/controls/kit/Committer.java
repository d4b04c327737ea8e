package org.sojourn.ui.controls.kit;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.css.PseudoClass;
import javafx.event.EventHandler;
import javafx.geometry.Bounds;
import javafx.scene.Scene;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.Tooltip;
import javafx.scene.input.InputEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import org.jspecify.annotations.Nullable;

/** The commit-on-leaving behaviour of {@link CommitField} and {@link CommitArea}. */
final class Committer {
    /** Not the theme's danger, which a page sets and clears by the project's problems. */
    private static final PseudoClass REFUSED = PseudoClass.getPseudoClass("refused");

    private final TextInputControl control;
    private final Consumer<String> commit;
    private Function<String, Optional<String>> check = text -> Optional.empty();
    private @Nullable Tooltip refusal;
    private String shown = "";
    private boolean editsProject = true;

    Committer(TextInputControl control, String name, Consumer<String> commit) {
        this.control = control;
        this.commit = commit;
        control.setAccessibleText(name);
        control.textProperty().addListener((property, before, now) -> {
            if (editsProject && control.isFocused()) {
                control.fireEvent(new Typing(this::rehearse));
            }
        });
        control.focusedProperty().addListener((property, was, focused) -> {
            if (!focused) {
                commit();
            }
        });
        control.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE && !control.getText().equals(shown)) {
                reset();
                event.consume();
            }
        });
    }

    void setCheck(Function<String, Optional<String>> check) {
        this.check = check;
    }

    void show(String value) {
        if (!value.equals(shown) || !control.isFocused()) {
            shown = value;
            reset();
        }
    }

    void commit() {
        String typed = control.getText();
        Optional<String> objection = typed.equals(shown) ? Optional.empty() : check.apply(typed);
        showRefusal(objection);
        if (objection.isEmpty() && !typed.equals(shown)) {
            shown = typed;
            // Setting the text clears the field's own history, so that Undo now means the project's.
            reset();
            commit.accept(typed);
        }
    }

    void setOutsideProject() {
        editsProject = false;
    }

    private void rehearse() {
        String typed = control.getText();
        if (control.isFocused() && !typed.equals(shown) && check.apply(typed).isEmpty()) {
            commit.accept(typed);
        }
    }

    private void reset() {
        int caret = control.getCaretPosition();
        control.setText(shown);
        control.positionCaret(caret);
        showRefusal(Optional.empty());
    }

    private void showRefusal(Optional<String> objection) {
        control.pseudoClassStateChanged(REFUSED, objection.isPresent());
        control.setAccessibleHelp(objection.orElse(null));
        if (refusal != null) {
            refusal.hide();
            control.setTooltip(null);
        }
        refusal = objection.map(Ui::tooltip).orElse(null);
        if (refusal != null) {
            control.setTooltip(refusal);
            Bounds bounds = control.localToScreen(control.getLayoutBounds());
            if (bounds != null) {
                refusal.setAutoHide(true);
                refusal.setConsumeAutoHidingEvents(false);
                hideOnMovingOn(refusal, control.getScene());
                refusal.show(control, bounds.getMinX(), bounds.getMaxY());
            }
        }
    }

    /** Or refusals would pile up over the fields below, and stay behind as the page scrolls. */
    private static void hideOnMovingOn(Tooltip refusal, Scene scene) {
        EventHandler<InputEvent> hide = event -> {
            if (event.getEventType() == KeyEvent.KEY_PRESSED || event instanceof ScrollEvent) {
                refusal.hide();
            }
        };
        scene.addEventFilter(InputEvent.ANY, hide);
        refusal.setOnHidden(event -> scene.removeEventFilter(InputEvent.ANY, hide));
    }
}
