package org.sojourn.ui.pages.parameters;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Separator;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.controls.board.ProblemLines;
import org.sojourn.ui.controls.formula.Deleting;
import org.sojourn.ui.controls.formula.Following;
import org.sojourn.ui.controls.formula.FormulaField;
import org.sojourn.ui.controls.formula.NameField;
import org.sojourn.ui.controls.kit.AboutEditor;
import org.sojourn.ui.controls.kit.CommitField;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** The tab of the project's functions: a card for each, with a place to try it. */
final class FunctionsView extends BorderPane {
    private final Workspace workspace;
    private final FunctionsViewModel model;
    private final VBox cards = Ui.styled(new VBox(), "joint-cards");
    private final ScrollPane scroller;

    FunctionsView(Workspace workspace) {
        this.workspace = workspace;
        model = new FunctionsViewModel(workspace);
        scroller = Ui.scrolling(
                Ui.hint(
                        "A function is a formula with arguments. Write it once, and call it from any other formula, as in risk(0.02, hr = 2)."),
                Ui.row(8, Ui.button("Function", Feather.PLUS, () -> reveal(model.add()))),
                cards);
        setCenter(scroller);
        Following.whileShown(this, workspace, this::refresh);
    }

    void reveal(Place place) {
        refresh();
        if (place.in(cards.getChildren()).orElse(null) instanceof Card card) {
            applyCss();
            layout();
            Ui.scrollTo(scroller, card);
            switch (place.field()) {
                case "value" -> card.value.focus();
                case "arguments" -> card.arguments.requestFocus();
                default -> card.name.focus();
            }
        }
    }

    private void refresh() {
        Ui.setCount(cards, model.count(), Card::new);
        List.copyOf(cards.getChildren()).forEach(card -> ((Card) card).show());
    }

    private final class Card extends VBox {
        private final int index;
        private final NameField name = new NameField(workspace);
        private final CommitField arguments;
        private final FormulaField value = new FormulaField(workspace, "Function's value").brief();
        private final FormulaField trial = new FormulaField(workspace, "Try the function").brief();
        private final ProblemLines problems = new ProblemLines();
        private final AboutEditor about;
        private Formula example = Formula.NONE;

        Card(int index) {
            this.index = index;
            arguments = new CommitField("Arguments", typed -> model.setArguments(index, typed))
                    .checkedBy(typed -> model.faultInArguments(index, typed));
            arguments.setPromptText("Names, with commas between");
            about = new AboutEditor((edit, change) -> model.describe(index, edit, change));
            Ui.setShown(about, false);
            VBox listed = Ui.field("Arguments", arguments);
            HBox.setHgrow(listed, Priority.ALWAYS);
            HBox head = new HBox(
                    8,
                    Ui.field("Name", name),
                    listed,
                    Ui.iconButton(
                            "Label, source and notes", Feather.FILE_TEXT, () -> Ui.setShown(about, !about.isVisible())),
                    Ui.iconButton(
                            "Delete function",
                            Feather.TRASH_2,
                            () -> Deleting.ask(workspace, List.of(model.place(index)))));
            head.setAlignment(Pos.BOTTOM_LEFT);
            Ui.styled(this, "joint-card")
                    .getChildren()
                    .addAll(
                            new Separator(),
                            head,
                            problems,
                            Ui.field("Value", value),
                            Ui.field("Try it (not saved)", trial),
                            about);
        }

        void show() {
            Place place = model.place(index);
            name.edit(place);
            arguments.show(String.join(", ", model.function(index).arguments()));
            value.edit(place.at("value"));
            problems.show(workspace.problemsAt(place).stream()
                    .filter(problem -> !problem.place().field().equals("value"))
                    .toList());
            about.show(model.function(index).about());
            if (!example.equals(model.example(index))) {
                example = model.example(index);
                trial.show(place, example, tried -> {});
            }
        }
    }
}
