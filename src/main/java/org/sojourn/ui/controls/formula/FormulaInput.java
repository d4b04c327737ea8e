package org.sojourn.ui.controls.formula;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.css.PseudoClass;
import javafx.geometry.Orientation;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.fxmisc.richtext.StyleClassedTextArea;
import org.fxmisc.wellbehaved.event.EventPattern;
import org.fxmisc.wellbehaved.event.InputMap;
import org.fxmisc.wellbehaved.event.Nodes;
import org.sojourn.core.formula.syntax.Finding;
import org.sojourn.core.model.Formula;
import org.sojourn.ui.controls.kit.Typing;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/**
 * The box that a formula is typed in, with colours, completion and underlining. It grows to fit its text. Enter, Tab
 * and Escape go on to its parent, which decides what they mean; on its own it is the editor of a sheet's cell.
 */
public final class FormulaInput extends Region {
    private static final double TALLEST = 220;

    private final Workspace workspace;
    private final LiveValues.Asker asker;
    private final StyleClassedTextArea area = new StyleClassedTextArea() {
        @Override
        public void paste() {
            replaceSelection(
                    Objects.requireNonNullElse(Clipboard.getSystemClipboard().getString(), "")
                            .strip()
                            .replaceAll("\\s*\\R\\s*", " "));
        }
    };
    private final Text ruler = Ui.styled(new Text(), "formula-ruler");
    private final Label prompt = Ui.label("", "formula-prompt");
    private final Suggestions suggestions = new Suggestions(this, this::accept);
    private Consumer<Reading> reader = reading -> {};
    private Expectation expected = Expectation.ANYTHING;
    private Reading reading = Reading.NONE;
    private String stored = "";
    private int strategy = -1;
    private boolean notesValue;
    private boolean setting;
    private Runnable rehearsal = () -> {};

    public FormulaInput(Workspace workspace, String name) {
        this.workspace = workspace;
        this.asker = LiveValues.asker(workspace);
        Ui.addStylesheet(Ui.styled(this, "formula-input"), FormulaInput.class, "formula.css");
        ruler.setVisible(false);
        prompt.setMouseTransparent(true);
        getChildren().addAll(ruler, prompt, area);
        area.setWrapText(true);
        area.setAccessibleRole(AccessibleRole.TEXT_FIELD);
        setName(name);
        Nodes.addInputMap(
                area,
                InputMap.ignore(EventPattern.keyPressed(
                        code -> code == KeyCode.TAB || code == KeyCode.ENTER, KeyCombination.SHIFT_ANY)));
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
        area.addEventHandler(KeyEvent.KEY_TYPED, typed -> {
            if (!typed.isShortcutDown() && typed.getCharacter().codePoints().anyMatch(c -> c > ' ' && c != 127)) {
                suggest(false);
            }
        });
        // The area would swallow the wheel, and stop the page around it from scrolling.
        area.addEventFilter(ScrollEvent.SCROLL, wheel -> {
            if (getHeight() < TALLEST) {
                fireEvent(wheel.copyFor(this, this));
                wheel.consume();
            }
        });
        area.textProperty().addListener((property, before, now) -> changed());
        area.caretPositionProperty().addListener((property, before, now) -> {
            suggestions.offer(List.of());
            showNote();
        });
        area.focusedProperty().addListener((property, was, focused) -> focusChanged(focused));
        area.totalHeightEstimateProperty().addListener((property, before, now) -> requestLayout());
        setOnMousePressed(event -> area.requestFocus());
    }

    public void setName(String name) {
        area.setAccessibleText(name);
    }

    public String text() {
        return area.getText();
    }

    /** Shows a stored formula, and forgets what was typed. */
    public void setText(String text) {
        stored = text;
        setting = true;
        if (!text.equals(text())) {
            area.replaceText(text);
        }
        setting = false;
        area.getUndoManager().forgetHistory();
        suggestions.offer(List.of());
        evaluate();
    }

    /** Puts text in as if it had been typed over all that was there. */
    public void type(String text) {
        area.replaceText(text);
        suggest(false);
    }

    public boolean isEdited() {
        return !text().equals(stored);
    }

    /** Says what the formula must be, and the position of the one strategy to work it out for, or -1 for all. */
    public void expect(Expectation expected, int strategy) {
        this.expected = expected;
        this.strategy = strategy;
    }

    /** Shows the value in a note above, where there is no room beneath. */
    public void noteValue() {
        notesValue = true;
    }

    public boolean isSuggesting() {
        return suggestions.isOpen();
    }

    public ReadOnlyBooleanProperty typing() {
        return area.focusedProperty();
    }

    public void focus() {
        area.requestFocus();
    }

    void focusAll() {
        area.requestFocus();
        area.selectAll();
    }

    public void focusAtEnd() {
        area.requestFocus();
        area.moveTo(area.getLength());
    }

    /** See {@link Typing}. */
    public void onRehearsal(Runnable commit) {
        rehearsal = commit;
    }

    void setPrompt(String text) {
        prompt.setText(text);
    }

    void onReading(Consumer<Reading> reader) {
        this.reader = reader;
    }

    void evaluate() {
        String text = text();
        Formula read = isEdited() ? Typed.formula(text, workspace.project().strategies()) : Formula.of(text);
        boolean verbatim = read.text().strip().equals(text.strip());
        Formula formula = verbatim ? Formula.of(text) : read;
        asker.read(formula, expected, strategy, answer -> {
            reading = answer;
            colour(verbatim ? answer.findings() : List.of());
            area.setAccessibleHelp(answer.worst().map(Finding::message).orElse(answer.sentence()));
            pseudoClassStateChanged(Styles.STATE_DANGER, answer.failed() && !isEdited());
            showNote();
            reader.accept(answer);
        });
    }

    private void changed() {
        prompt.setVisible(text().isEmpty());
        colour(List.of());
        requestLayout();
        if (!setting) {
            evaluate();
        }
        if (area.isFocused()) {
            fireEvent(new Typing(rehearsal));
        }
    }

    private void colour(List<Finding> findings) {
        if (!text().isEmpty()) {
            area.setStyleSpans(0, Colouring.of(text(), findings));
        }
    }

    private void focusChanged(boolean focused) {
        pseudoClassStateChanged(PseudoClass.getPseudoClass("typing"), focused);
        if (focused && area.isFocusVisible()) {
            area.selectAll();
        } else if (!focused) {
            area.deselect();
            suggestions.offer(List.of());
        }
        showNote();
    }

    private void pressed(KeyEvent key) {
        if (key.getCode() == KeyCode.SPACE && key.isControlDown()) {
            suggest(true);
            key.consume();
        } else if (suggestions.handles(key, text())) {
            key.consume();
        }
    }

    private void suggest(boolean all) {
        List<Completion> found = Completion.at(text(), area.getCaretPosition(), workspace.project(), expected, all);
        boolean nothingToAdd = found.size() == 1
                && found.get(0).inserted().equals(found.get(0).replaced().of(text()));
        suggestions.offer(nothingToAdd || !area.isFocused() ? List.of() : found);
    }

    private void accept(Completion completion) {
        area.replaceText(completion.replaced().start(), completion.replaced().end(), completion.inserted());
        suggestions.offer(List.of());
    }

    private void showNote() {
        String help = OpenCall.at(text(), Math.min(area.getCaretPosition(), text().length()))
                .map(call -> call.help(workspace.project(), expected))
                .orElse("");
        boolean showsValue = notesValue && (reading.failed() || !Typed.isPlainNumber(Formula.of(text())));
        String value = showsValue ? reading.worst().map(Finding::message).orElse(reading.sentence()) : "";
        suggestions.note(!area.isFocused() ? "" : help.isEmpty() ? value : help);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    public double getBaselineOffset() {
        return snappedTopInset() + ruler.getBaselineOffset();
    }

    @Override
    protected double computeMinWidth(double height) {
        return 60;
    }

    @Override
    protected double computePrefWidth(double height) {
        return 200;
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        double outer = width > 0 ? width : getWidth() > 0 ? getWidth() : computePrefWidth(-1);
        ruler.setText(text().isEmpty() ? " " : text());
        ruler.setWrappingWidth(Math.max(10, outer - snappedLeftInset() - snappedRightInset() - 2));
        // The area can break its lines elsewhere than the ruler, but knows its height only once it has been laid out.
        double drawn = Math.abs(outer - getWidth()) < 1
                ? area.totalHeightEstimateProperty().getOrElse(0.0)
                : 0;
        double text = Math.ceil(Math.max(drawn, ruler.getLayoutBounds().getHeight()));
        return Math.min(TALLEST, text + 1 + snappedTopInset() + snappedBottomInset());
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth() - snappedLeftInset() - snappedRightInset();
        double height = getHeight() - snappedTopInset() - snappedBottomInset();
        area.resizeRelocate(snappedLeftInset(), snappedTopInset(), width, height);
        prompt.resizeRelocate(snappedLeftInset(), snappedTopInset(), width, height);
    }
}
