package org.sojourn.ui.controls.formula;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javafx.geometry.Insets;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.Formula;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** What a formula is made of, a line each, which the user can open level by level or follow to its page. */
final class MadeOf extends VBox {
    private static final int INDENT = 14;

    private final Workspace workspace;
    private final LiveValues.Asker asker;
    private final Set<String> open = new HashSet<>();
    private Formula formula = Formula.NONE;
    private Expectation expected = Expectation.ANYTHING;
    private List<Ingredient> shown = List.of();
    private String toggled = "";

    MadeOf(Workspace workspace) {
        this.workspace = workspace;
        this.asker = LiveValues.asker(workspace);
        getStyleClass().add("made-of");
        Ui.setShown(this, false);
    }

    void show(Formula formula, Expectation expected) {
        this.formula = formula;
        this.expected = expected;
        Set<String> paths = Set.copyOf(open);
        asker.ingredients(formula, expected, paths, this::draw);
    }

    private void draw(List<Ingredient> lines) {
        if (lines.equals(shown)) {
            return;
        }
        shown = lines;
        Ui.setShown(this, !lines.isEmpty());
        getChildren().setAll(Ui.caption("Uses"));
        lines.forEach(this::add);
        toggled = "";
    }

    private void add(Ingredient line) {
        boolean isOpen = line.opens() && open.contains(line.path());
        Button toggle = Ui.iconButton(
                (isOpen ? "Close " : "Step into ") + line.text(),
                isOpen ? Feather.CHEVRON_DOWN : Feather.CHEVRON_RIGHT,
                () -> {
                    if (!open.remove(line.path())) {
                        open.add(line.path());
                    }
                    toggled = line.path();
                    show(formula, expected);
                });
        toggle.setVisible(line.opens());
        toggle.setManaged(shown.stream().anyMatch(Ingredient::opens));
        Labeled name = line.declared()
                .<Labeled>map(place ->
                        Ui.link(line.text(), () -> workspace.navigator().goTo(place)))
                .orElseGet(() -> new Label(line.text()));
        Ui.wrapping(name)
                .setTooltip(Ui.tooltip(line.text() + (line.definition().isEmpty() ? "" : " = " + line.definition())));
        Label value = Ui.label(line.value(), "made-of-value");
        value.setMinWidth(line.value().length() < 18 ? USE_PREF_SIZE : 110);
        HBox row = Ui.styled(new HBox(toggle, Ui.styled(name, "code"), Ui.spacer(), value), "made-of-row");
        VBox.setMargin(row, new Insets(0, 0, 0, Math.min(line.depth(), 8) * INDENT));
        getChildren().add(row);
        if (isOpen && !line.definition().isEmpty()) {
            Label definition = Ui.styled(Ui.hint("= " + line.definition()), "code");
            VBox.setMargin(definition, new Insets(0, 0, 0, Math.min(line.depth() + 2, 8) * INDENT));
            getChildren().add(definition);
        }
        if (line.path().equals(toggled)) {
            toggle.requestFocus();
        }
    }
}
