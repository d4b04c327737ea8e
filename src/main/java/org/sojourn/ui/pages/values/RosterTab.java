package org.sojourn.ui.pages.values;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sojourn.ui.controls.formula.NameField;
import org.sojourn.ui.controls.formula.UsedBy;
import org.sojourn.ui.controls.kit.AboutEditor;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** The list of outcomes or of strategies, with the buttons that change it. */
final class RosterTab extends ValuesTab {
    private final Roster roster;
    private final NameField name;
    private final UsedBy usedBy;
    private final AboutEditor about;
    private final VBox form;
    private final Node none;
    private final Button duplicate = Ui.iconButton("Duplicate", Feather.COPY, this::duplicate);
    private final Button up = Ui.iconButton("Move up", Feather.ARROW_UP, () -> move(-1));
    private final Button down = Ui.iconButton("Move down", Feather.ARROW_DOWN, () -> move(1));
    private final Button delete = Ui.iconButton("Delete", Feather.TRASH_2, this::delete);
    private final Button useInIcer;

    RosterTab(Workspace workspace, String title, String singular, Roster roster) {
        super(workspace, title, roster);
        this.roster = roster;
        name = new NameField(workspace);
        usedBy = new UsedBy(workspace);
        about = new AboutEditor((edit, change) -> roster.describe(row(), edit, change));
        useInIcer = Ui.button("Use this effect in the ICER", () -> roster.useInIcer(row()));
        form = new VBox(
                Inspector.section("", Ui.field("Name", name), about, useInIcer), Inspector.section("Used by", usedBy));
        none = Inspector.section(
                "", Ui.hint("The model needs at least one. Add it with + " + singular + ", above the list."));
        inspector.show("", new VBox(form, none));
        explanation.setText(roster.explanation());
        tools.getChildren().addAll(adder(singular), duplicate, up, down, delete);
        tools.setSpacing(2);
        sheet.menu(() -> Stream.of(duplicate, up, down, delete)
                .filter(button -> !button.isDisable())
                .map(button -> Ui.menuItem(button.getAccessibleText(), button::fire))
                .toList());
        follow();
    }

    @Override
    void refresh() {
        boolean any = row() < roster.rowCount();
        duplicate.setDisable(!any);
        delete.setDisable(!any);
        up.setDisable(!any || row() == 0);
        down.setDisable(row() >= roster.rowCount() - 1);
        Ui.setShown(form, any);
        Ui.setShown(none, !any);
        inspector.setTitle(any ? roster.thing(row()).title() : "None yet");
        if (any) {
            name.edit(roster.placeOf(row()));
            about.show(roster.thing(row()).about());
            usedBy.show(roster.placeOf(row()));
            Ui.setShown(useInIcer, roster.canUseInIcer(row()));
        }
    }

    private int row() {
        return sheet.selection().get().row();
    }

    private Node adder(String singular) {
        List<String> kinds = roster.kinds();
        if (kinds.size() == 1) {
            return Ui.button(singular, Feather.PLUS, () -> add(kinds.get(0)));
        }
        MenuButton menu = new MenuButton(singular, new FontIcon(Feather.PLUS));
        Ui.offer(menu, kinds, kind -> kind, this::add);
        menu.setMinWidth(USE_PREF_SIZE);
        return menu;
    }

    private void add(String kind) {
        roster.add(kind);
        nameAt(roster.rowCount() - 1);
    }

    private void duplicate() {
        roster.duplicate(row());
        nameAt(row() + 1);
    }

    private void nameAt(int row) {
        sheet.select(row, 0);
        sheet.editAll();
    }

    private void move(int by) {
        roster.move(row(), row() + by);
        sheet.select(row() + by, sheet.selection().get().column());
    }

    private void delete() {
        roster.delete(sheet.selection().get().rows());
    }
}
