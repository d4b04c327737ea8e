package org.sojourn.ui.pages.tree;

import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.TreeNode;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.tree.Forest;
import org.sojourn.ui.controls.formula.FormulaRows;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.Picker;
import org.sojourn.ui.controls.kit.PopOvers;
import org.sojourn.ui.controls.kit.Ui;

/** The part of a node's inspector that says what follows it: a shared subtree, a test or states. */
final class SubtreeForm extends VBox {
    private final TreeViewModel model;
    private final Picker<String> use;
    private final FormulaRows with;
    private final Picker<String> parameter;
    private final Button share;
    private final Button unlink;
    private final Button states;
    private final Button test = Ui.button("Add a diagnostic test…", this::askForTest);

    SubtreeForm(TreeViewModel model) {
        super(8);
        this.model = model;
        use = new Picker<>("Shared subtree", model::use);
        with = new FormulaRows(model.workspace(), "with", "in the subtree", "as outside");
        parameter = new Picker<>("Parameter with another value", model::giveValue);
        share = Ui.button("Share these branches", keepingFocus(model::share));
        unlink = Ui.button("Unlink this copy", keepingFocus(model::unlink));
        states = Ui.button("Continue in a Markov model", model::continueInStates);
        getChildren().addAll(use, with, parameter, share, unlink, test, states);
    }

    void show(Forest.Branch branch) {
        Project project = model.workspace().project();
        TreeNode node = branch.node();
        List<String> usable = SubtreeEdits.usableAt(project, branch.place().index());
        boolean linked = !node.use().isEmpty();
        use.show(
                Edits.inserted(usable, 0, ""),
                name -> !name.isEmpty()
                        ? Titles.of(project.subtrees(), name)
                        : linked ? "Nothing: end here" : "Use a shared subtree…",
                node.use());
        with.show(branch.place(), List.of(), node.with().keySet());
        parameter.show(
                Named.names(TableInputs.allParameters(project)).stream()
                        .filter(name -> !node.with().containsKey(name))
                        .toList(),
                name -> name.isEmpty() ? "Give a parameter another value…" : name,
                "");
        Ui.setShown(use, linked || !usable.isEmpty());
        Ui.setShown(with, !node.with().isEmpty());
        Ui.setShown(parameter, linked);
        Ui.setShown(share, model.canShare(branch));
        Ui.setShown(unlink, model.canUnlink(branch));
        Ui.setShown(test, node.isLeaf());
        Ui.setShown(states, model.canContinue(branch));
        Ui.setShown(getParent(), getChildren().stream().anyMatch(Node::isVisible));
    }

    void focus(Place place) {
        if (place.field().equals("use")) {
            use.requestFocus();
        } else {
            with.focus(place);
        }
    }

    private void askForTest() {
        VBox content = new VBox(8, Ui.caption("Each is a number from 0 to 1, or a formula."));
        content.setPadding(new Insets(12));
        List<TextField> fields = new ArrayList<>();
        for (String name : List.of("Prevalence", "Sensitivity", "Specificity")) {
            TextField field = new TextField();
            field.setAccessibleText(name);
            fields.add(field);
            content.getChildren().add(Inspector.row(name, field));
        }
        PopOver popOver = PopOvers.of(content, PopOver.ArrowLocation.RIGHT_CENTER);
        Button add = Ui.primaryButton("Add four branches", () -> {
            popOver.hide();
            requestFocus();
            List<Formula> given = fields.stream()
                    .map(field -> Formula.of(field.getText().strip()))
                    .toList();
            model.addTest(given.get(0), given.get(1), given.get(2));
        });
        add.setDisable(true);
        for (TextField field : fields) {
            field.textProperty()
                    .subscribe(() -> add.setDisable(
                            fields.stream().anyMatch(one -> one.getText().isBlank())));
            field.setOnAction(event -> add.fire());
        }
        content.getChildren().add(add);
        popOver.show(test);
        fields.get(0).requestFocus();
    }

    /** A button that hides itself would pass the keyboard on, and the inspector would scroll after it. */
    private Runnable keepingFocus(Runnable action) {
        return () -> {
            requestFocus();
            action.run();
        };
    }
}
