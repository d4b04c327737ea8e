package org.sojourn.ui.pages.information;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.analysis.information.Topic;
import org.sojourn.core.model.setup.InformationSetup.Group;
import org.sojourn.ui.controls.chart.Pick;
import org.sojourn.ui.controls.chart.PickButton;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.SharedPsa;
import org.sojourn.ui.workspace.Workspace;

/** The inspector of the groups: which one is being edited, its name, and a box to tick for each thing that is drawn. */
final class GroupEditor extends Inspector {
    private final Workspace workspace;
    private final GroupEdits edits;
    private final Pick chosen = new Pick(this::refresh);
    private final CommitField name;
    private final Button suggest = Ui.button("Add the usual groups", this::addSuggested);
    private final VBox members = new VBox(8);
    private final Map<String, CheckBox> boxes = new LinkedHashMap<>();
    private final VBox details;

    private List<String> drawn = List.of();

    GroupEditor(Workspace workspace) {
        this.workspace = workspace;
        edits = new GroupEdits(workspace);
        name = new CommitField("Group name", typed -> edits.rename(chosen.index(), typed))
                .checkedBy(typed -> edits.faultInName(chosen.index(), typed));
        suggest.setTooltip(Ui.tooltip("A group for each heading of the Parameters page, and for each fit"));
        HBox.setHgrow(name, Priority.ALWAYS);
        Node remove = Ui.iconButton("Remove this group", Feather.TRASH_2, () -> edits.remove(chosen.index()));
        details = section("", PickButton.named("Edit", chosen), new HBox(6, name, remove), members);
        Node adders = new HBox(8, Ui.button("Add group", this::add), suggest);
        show("Groups", section("", Ui.hint("A group is what one study could settle at once."), adders), details);
        SharedPsa.of(workspace).analysis().follow((project, psa) -> {
            drawn = psa.draws().names();
            refresh();
        });
        workspace.follow(project -> refresh());
    }

    void choose(int index) {
        if (index >= 0 && index < edits.all().size()) {
            chosen.choose(index);
        }
    }

    void choose(String group) {
        choose(edits.all().stream().map(Group::name).toList().indexOf(group));
    }

    private void add() {
        edits.add();
        choose(edits.all().size() - 1);
        name.requestFocus();
    }

    private void addSuggested() {
        edits.addAll(edits.suggested(drawn));
    }

    private void refresh() {
        List<Group> groups = edits.all();
        chosen.offer(groups.stream().map(Group::name).toList(), 0);
        Ui.setShown(suggest, !edits.suggested(drawn).isEmpty());
        Ui.setShown(details, !groups.isEmpty());
        if (groups.isEmpty()) {
            return;
        }
        Group group = groups.get(chosen.index());
        name.show(group.name());
        List<String> offered = Stream.concat(drawn.stream(), group.members().stream())
                .distinct()
                .toList();
        // Boxes that stay keep the keyboard.
        if (!offered.equals(List.copyOf(boxes.keySet()))) {
            boxes.clear();
            offered.forEach(member -> boxes.put(member, box(member)));
            members.getChildren().setAll(boxes.values());
        }
        boxes.forEach((member, box) -> {
            box.setText(Topic.titleOf(workspace.project(), member));
            box.setSelected(group.members().contains(member));
        });
    }

    private CheckBox box(String member) {
        CheckBox box = new CheckBox();
        box.setMnemonicParsing(false);
        box.setWrapText(true);
        box.setTooltip(Ui.tooltip(member));
        box.setOnAction(event -> edits.include(chosen.index(), member, box.isSelected()));
        return box;
    }
}
