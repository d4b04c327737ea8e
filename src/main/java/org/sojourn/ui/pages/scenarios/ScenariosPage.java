package org.sojourn.ui.pages.scenarios;

import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.whatif.Scenarios;
import org.sojourn.core.model.Named;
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
import org.sojourn.ui.controls.whatif.ListRows;
import org.sojourn.ui.controls.whatif.Parts;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The scenarios beside the base case, with the selected one in the inspector. */
public final class ScenariosPage implements Page {
    private static final String COMPARED = "Side by side";

    private final Workspace workspace;
    private final ScenarioEdits edits;
    private final PageLayout layout = Parts.styled(new PageLayout());
    private final Inspector inspector = Ui.styled(new Inspector(), "roomy");
    private final NamePicker picker;
    private final NameField name;
    private final ChangeCells cells;
    private final Sheet changes;
    private final Label inBaseCase = Ui.hint("");
    private final HBox comparison = new HBox();
    private final AboutEditor about;

    public ScenariosPage(Workspace workspace) {
        this.workspace = workspace;
        edits = new ScenarioEdits(workspace);
        picker = new NamePicker(
                "Scenario to edit",
                "",
                picked -> edits.select(Named.indexOf(workspace.project().scenarios(), picked)));
        name = new NameField(workspace);
        cells = new ChangeCells(workspace, edits);
        changes = ListRows.sheet(workspace, "Changes", cells, 10);
        about = new AboutEditor((editName, change) -> workspace
                .document()
                .edit(editName, project -> edits.changed(project, old -> old.withAbout(change.apply(old.about())))));
        HBox.setHgrow(picker, Priority.ALWAYS);
        inspector.show(
                "Scenario",
                Inspector.section(
                        "",
                        new HBox(
                                4,
                                picker,
                                Ui.iconButton("Duplicate the scenario", Feather.COPY, edits::duplicate),
                                Ui.iconButton("Delete the scenario", Feather.TRASH_2, edits::delete)),
                        Inspector.row("Name", name)),
                Inspector.section("What differs from the base case", changes, inBaseCase),
                Inspector.section("", about));

        Analysis<Scenarios> analysis = workspace.analysis("comparison of scenarios", Scenarios::run);
        Choice<Versus> choice = Parts.comparison(workspace);
        VBox faults = new VBox(4);
        Parts.draw(
                analysis,
                scenarios -> Parts.list(
                        faults,
                        scenarios.problems().stream()
                                .map(problem -> Titles.problem(scenarios.base().project(), problem))
                                .toList()));
        layout.addTab(
                        COMPARED,
                        () -> once(ComparisonViews.compared(
                                workspace, analysis, SideBySide::of, choice, faults, this::selectRow)))
                .addTab("All strategies", () -> once(ComparisonViews.inFull(workspace, analysis, SideBySide::of)))
                .addTools(comparison, Ui.button("Add scenario", Feather.PLUS, this::add));
        comparison.getChildren().add(choice);
        comparison.setAlignment(Pos.CENTER_RIGHT);
        layout.selectedTab().addListener((property, before, now) -> refresh());
        edits.chosen().addListener((property, before, now) -> refresh());
        workspace.document().follow(project -> refresh());
    }

    @Override
    public Node view() {
        return layout;
    }

    @Override
    public void reveal(Place place) {
        edits.select(place.index());
        layout.selectTab(COMPARED);
        Parts.layOut(layout);
        if (place.field().equals("name")) {
            name.focus();
        } else {
            changes.reveal(place);
        }
    }

    /** Row 0 is the base case. */
    private void selectRow(int row) {
        if (row > 0) {
            edits.select(row - 1);
        }
    }

    private void add() {
        edits.add();
        layout.selectTab(COMPARED);
        Parts.layOut(layout);
        name.focus();
    }

    private Node once(Node view) {
        return Parts.once(
                workspace,
                project -> !project.scenarios().isEmpty(),
                view,
                new EmptyState(
                        Feather.LAYERS,
                        "There are no scenarios yet",
                        "A scenario gives some parameters or settings other values, such as a lower price or a shorter horizon, and is shown beside the base case.",
                        Ui.primaryButton("Add a scenario", this::add)));
    }

    private void refresh() {
        boolean compares = edits.index() >= 0 && layout.selectedTab().get().equals(COMPARED);
        layout.setInspector(compares ? inspector : null);
        Ui.setShown(comparison, compares);
        edits.scenario().ifPresent(scenario -> {
            inspector.setTitle(scenario.title());
            picker.show(workspace.project().scenarios(), scenario.name());
            name.edit(edits.place());
            about.show(scenario.about());
            changes.refresh();
            inBaseCase.setText(cells.inBaseCase());
            Ui.setShown(inBaseCase, !inBaseCase.getText().isEmpty());
        });
    }
}
