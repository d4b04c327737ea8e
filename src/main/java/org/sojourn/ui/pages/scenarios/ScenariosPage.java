package org.sojourn.ui.pages.scenarios;

import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.problem.Place;
import org.sojourn.presentation.whatif.SideBySide;
import org.sojourn.presentation.whatif.Versus;
import org.sojourn.ui.controls.chart.NamePicker;
import org.sojourn.ui.controls.formula.NameField;
import org.sojourn.ui.controls.kit.AboutEditor;
import org.sojourn.ui.controls.kit.Choice;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.controls.whatif.ComparisonViews;
import org.sojourn.ui.controls.whatif.Parts;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The scenarios beside the base case, with the selected one in the inspector. */
public final class ScenariosPage extends PageLayout implements Page {
    private static final String COMPARED = "Side by side";

    private final Workspace workspace;
    private final ScenariosViewModel model;
    private final Inspector inspector = Ui.styled(new Inspector(), "roomy");
    private final NamePicker picker;
    private final NameField name;

    private final Sheet changes;
    private final Label inBaseCase = Ui.hint("");
    private final HBox comparison;
    private final AboutEditor about;

    public ScenariosPage(Workspace workspace) {
        this.workspace = workspace;
        model = new ScenariosViewModel(workspace);
        picker = new NamePicker("Scenario to edit", "", model::select);
        name = new NameField(workspace);

        changes = Parts.listSheet(workspace, "Changes", model.changes, 10);
        about = new AboutEditor(model::describe);
        HBox.setHgrow(picker, Priority.ALWAYS);
        Node duplicate = Ui.iconButton("Duplicate the scenario", Feather.COPY, model::duplicate);
        Node delete = Ui.iconButton("Delete the scenario", Feather.TRASH_2, model::delete);
        inspector.show(
                "Scenario",
                Inspector.section("", new HBox(4, picker, duplicate, delete), Inspector.row("Name", name)),
                Inspector.section("What differs from the base case", changes, inBaseCase),
                Inspector.section("", about));

        Choice<Versus> choice = Parts.comparison(workspace);
        comparison = Ui.row(0, choice);
        VBox faults = new VBox(4);
        Parts.draw(model.analysis, scenarios -> Parts.list(faults, ScenariosViewModel.faults(scenarios)));
        addTab(
                        COMPARED,
                        () -> once(ComparisonViews.compared(
                                workspace, model.analysis, SideBySide::of, choice, faults, model::selectRow)))
                .addTab("All strategies", () -> once(ComparisonViews.inFull(workspace, model.analysis, SideBySide::of)))
                .addTools(comparison, Ui.button("Add scenario", Feather.PLUS, this::add));
        selectedTab().addListener((property, before, now) -> refresh());
        model.chosen().addListener((property, before, now) -> refresh());
        workspace.follow(project -> refresh());
    }

    @Override
    public void reveal(Place place) {
        model.select(place.index());
        openTab(COMPARED);
        if (place.field().equals("name")) {
            name.focus();
        } else {
            changes.reveal(place);
        }
    }

    private void add() {
        model.add();
        openTab(COMPARED);
        name.focus();
    }

    private Node once(Node view) {
        return Parts.once(
                workspace,
                () -> model.index() >= 0,
                view,
                new EmptyState(
                        Feather.LAYERS,
                        "There are no scenarios yet",
                        "A scenario gives some parameters or settings other values, such as a lower price or a shorter horizon, and is shown beside the base case.",
                        Ui.primaryButton("Add a scenario", this::add)));
    }

    private void refresh() {
        boolean compares = model.index() >= 0 && selectedTab().get().equals(COMPARED);
        setInspector(compares ? inspector : null);
        Ui.setShown(comparison, compares);
        model.scenario().ifPresent(scenario -> {
            inspector.setTitle(scenario.title());
            picker.show(workspace.project().scenarios(), scenario.name());
            name.edit(model.place());
            about.show(scenario.about());
            changes.refresh();
            Ui.say(inBaseCase, model.changes.inBaseCase());
        });
    }
}
