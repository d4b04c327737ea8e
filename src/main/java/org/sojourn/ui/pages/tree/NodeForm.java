package org.sojourn.ui.pages.tree;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.tree.Forest;
import org.sojourn.presentation.tree.Rollback;
import org.sojourn.ui.controls.board.ProblemLines;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.formula.FormulaRows;
import org.sojourn.ui.controls.kit.AboutEditor;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Form;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Picker;
import org.sojourn.ui.controls.kit.Ui;

/** The inspector of a node. */
final class NodeForm extends Form {
    private final TreeViewModel model;
    private final CommitField name;
    private final ProblemLines problems = new ProblemLines();
    private final FormulaField probability;
    private final FormulaRows values;
    private final Picker<String> enter;
    private final SubtreeForm follows;
    private final Label linked = Ui.hint("");
    private final AboutEditor about;
    private final GridPane figures = new GridPane();

    private final Button delete;

    NodeForm(TreeViewModel model) {
        this.model = model;
        name = new CommitField("Name", text -> model.rename(text.strip()))
                .checkedBy(text -> text.isBlank()
                        ? Optional.of("The node needs a name.")
                        : model.canBeNamed(text.strip())
                                ? Optional.empty()
                                : Optional.of("Another subtree has this name."));
        follows = new SubtreeForm(model);
        probability =
                new FormulaField(model.workspace(), "Probability").prompt("a number, a formula, or C for the rest");
        values = new FormulaRows(model.workspace(), "values", "at this node", "0");
        enter = new Picker<>(
                "Then enters", state -> model.change("Change state entered", node -> node.withEnter(state)));
        about = new AboutEditor(
                (edit, change) -> model.change(edit, node -> node.withAbout(change.apply(node.about()))));

        delete = Ui.button("Delete branch", Feather.TRASH_2, model::delete);
        figures.setHgap(10);
        figures.setVgap(5);
        figures.getColumnConstraints().add(new ColumnConstraints(100));
        addSection("", problems, linked, Inspector.row("Name", name), Inspector.row("Label", about.takeLabel()));
        addSection("Probability of this branch", probability);
        addSection("Values for all who pass, undiscounted", values);
        addSection("Then enters the state", enter);
        addSection("What follows", follows);
        addSection("Rolled back", figures);
        addSection("", about, delete);
    }

    void show(Forest.Branch branch) {
        Project project = model.workspace().project();
        TreeNode node = branch.node();
        name.show(node.name());
        problems.show(model.workspace().problemsAt(branch.place()));
        probability.edit(branch.place().at("probability"));
        values.show(branch.place(), project.outcomes(), node.values().keySet());
        enter.show(
                Edits.inserted(Named.names(project.states()), 0, ""),
                state -> state.isEmpty() ? "None: they go no further" : Titles.of(project.states(), state),
                node.enter());
        about.show(node.about());
        Forest forest = model.chart().forest();
        delete.setText(
                forest.isLink(branch)
                        ? "Remove this copy"
                        : branch.isRoot() && branch.strategy() >= 0 ? "Clear this tree" : "Delete branch");
        int copies = forest.at(branch.place()).size();
        List<String> replaced = forest.replacedAt(branch);
        linked.setText(
                ((copies > 1 ? "This is one of " + copies + " linked copies. An edit here changes them all. " : "")
                                + (replaced.isEmpty()
                                        ? ""
                                        : "This copy has its own " + String.join(", ", replaced)
                                                + ". The tree and Rolled back allow for that; the numbers under the formulas do not."))
                        .strip());
        Ui.setShown(linked, !linked.getText().isEmpty());
        follows.show(branch);
        showHolder(
                probability,
                (!branch.isRoot() && !forest.isLink(branch))
                        || FormulaPlaces.get(project, branch.place().at("probability"))
                                .isPresent());
        showHolder(
                enter,
                project.type().hasStates() && (node.isLeaf() || !node.enter().isEmpty()));
        showFigures(project, node, model.values().at(branch.index()));
    }

    private void showFigures(Project project, TreeNode node, Rollback.Values found) {
        Display display = Display.of(project);
        figures.getChildren().clear();
        figure("Path probability", Display.number(found.path()));
        figure("At this node", found.own().text(display));
        if (project.type().hasStates() && !node.enter().isEmpty()) {
            figure("In the states", found.entered().text(display));
        }
        figure("From here on", found.expected().text(display));
        if (display.hasEffect()) {
            figure(
                    "Net benefit",
                    display.money(project.settings().wtp() * found.expected().effect()
                            - found.expected().cost()));
        }
    }

    private void figure(String caption, String value) {
        figures.addRow(figures.getChildren().size() / 2, Ui.caption(caption), Ui.wrapping(new Label(value)));
    }

    void focus(Place place) {
        switch (place.field()) {
            case "name" -> {
                name.requestFocus();
                name.selectAll();
            }
            case "probability" -> probability.focus();
            case "enter" -> enter.requestFocus();
            default -> {
                values.focus(place);
                follows.focus(place);
            }
        }
    }
}
