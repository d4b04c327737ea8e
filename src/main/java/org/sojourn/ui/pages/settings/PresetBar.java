package org.sojourn.ui.pages.settings;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.Settings;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** A button for each discount preset, and the rows in which the presets themselves are changed. */
final class PresetBar extends VBox {
    private final Workspace workspace;
    private final SettingsViewModel model;
    private final FlowPane buttons = new FlowPane(8, 8);
    private final VBox rows = new VBox(6);
    private final Hyperlink toggle = Ui.link("Edit presets", this::toggleEditing);
    private List<DiscountPreset> presets;

    PresetBar(Workspace workspace, SettingsViewModel model) {
        super(10);
        this.model = model;
        this.workspace = workspace;
        presets = DiscountPreset.recall(workspace.remembered());
        getChildren().addAll(buttons, rows);
        Ui.setShown(rows, false);
        listButtons();
        workspace.follow(project -> markButtons());
    }

    private void toggleEditing() {
        boolean editing = !rows.isVisible();
        Ui.setShown(rows, editing);
        toggle.setText(editing ? "Done" : "Edit presets");
        presets = DiscountPreset.recall(workspace.remembered());
        listButtons();
        listRows();
    }

    private void change(List<DiscountPreset> changed) {
        presets = changed;
        DiscountPreset.remember(workspace.remembered(), changed);
        listButtons();
    }

    private void listButtons() {
        buttons.getChildren().removeIf(Button.class::isInstance);
        if (buttons.getChildren().isEmpty()) {
            buttons.getChildren().add(toggle);
        }
        for (DiscountPreset preset : presets) {
            Button button = Ui.button(preset.title(), () -> model.discountAs(preset));
            button.setUserData(preset);
            buttons.getChildren().add(buttons.getChildren().size() - 1, Ui.styled(button, "preset"));
        }
        markButtons();
    }

    private void markButtons() {
        for (Node button : buttons.getChildren()) {
            if (button.getUserData() instanceof DiscountPreset preset) {
                button.pseudoClassStateChanged(
                        PseudoClass.getPseudoClass("chosen"), preset.holdsIn(workspace.project()));
            }
        }
    }

    private void listRows() {
        String hint = "A name, the rate for costs and the rate for effects. Presets are kept for all your projects.";
        rows.getChildren().setAll(Ui.hint(hint));
        IntStream.range(0, presets.size()).mapToObj(this::row).forEach(rows.getChildren()::add);
        Button add = Ui.button("Add this project's rates", () -> reshape(Edits.added(presets, ownRates())));
        Button restore = Ui.button("Restore the usual presets", () -> reshape(DiscountPreset.USUAL));
        rows.getChildren().add(new HBox(8, add, restore));
    }

    private DiscountPreset ownRates() {
        Settings settings = workspace.project().settings();
        return new DiscountPreset(
                "My rates", settings.text(Setting.DISCOUNT_COSTS), settings.text(Setting.DISCOUNT_EFFECTS));
    }

    private Node row(int index) {
        Button remove =
                Ui.iconButton("Remove the preset", Feather.TRASH_2, () -> reshape(Edits.removed(presets, index)));
        return new HBox(
                6,
                cell("Preset name", index, 0),
                cell("Preset rate for costs", index, 1),
                cell("Preset rate for effects", index, 2),
                remove);
    }

    private void reshape(List<DiscountPreset> changed) {
        change(changed);
        listRows();
    }

    private Node cell(String name, int index, int column) {
        Consumer<String> commit = text -> change(Edits.changed(presets, index, old -> old.with(column, text.strip())));
        CommitField field = new CommitField(name, commit).outsideProject();
        field.setPrefColumnCount(column == 0 ? 14 : 6);
        field.show(presets.get(index).cells().get(column));
        return field;
    }
}
