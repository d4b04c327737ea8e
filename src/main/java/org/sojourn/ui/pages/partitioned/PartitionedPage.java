package org.sojourn.ui.pages.partitioned;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.Strategy;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.controls.chart.ChartPane;
import org.sojourn.ui.controls.formula.Following;
import org.sojourn.ui.controls.kit.Choice;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The page States and curves: the chart, the states under it, and the selected one in the inspector. */
public final class PartitionedPage implements Page {
    public static final String TITLE = "States and curves";

    private final Workspace workspace;
    private final PartitionedViewModel model;
    private final Sheet sheet;
    private final StateInspector inspector;
    private final ChartPane chart;
    private final Choice<Strategy> strategy;
    private final PageLayout layout;
    private final Button earlier = Ui.iconButton("Move the state up", Feather.ARROW_UP, () -> move(-1));
    private final Button later = Ui.iconButton("Move the state down", Feather.ARROW_DOWN, () -> move(1));
    private final Button delete;

    public PartitionedPage(Workspace workspace) {
        this.workspace = workspace;
        model = new PartitionedViewModel(workspace);
        sheet = new Sheet(workspace, "States", model).fittingRows(6);
        inspector = new StateInspector(workspace, model);
        delete = Ui.iconButton("Delete the state", Feather.TRASH_2, () -> model.delete(selected()));
        chart = new ChartPane(workspace);
        strategy = new Choice<>("Strategy", workspace.project().strategies(), Strategy::title);
        strategy.setMaxWidth(260);
        layout = new PageLayout(TITLE, Ui.styled(new VBox(chart, sheet), "page-content"))
                .addTools(Ui.button("State", Feather.PLUS, this::add), earlier, later, delete, strategy);
        layout.setInspector(inspector);
        sheet.selection().addListener((property, before, now) -> showSelected());
        strategy.value().addListener((property, before, now) -> draw());
        Following.whileShown(layout, workspace, () -> {
            strategy.setOptions(workspace.project().strategies());
            showSelected();
            draw();
        });
    }

    @Override
    public Node view() {
        return layout;
    }

    @Override
    public void reveal(Place place) {
        if (place.index() >= 0 && place.index() < model.rowCount()) {
            sheet.select(place.index(), 0);
            inspector.focus(place);
        }
    }

    private int selected() {
        return Math.max(0, Math.min(sheet.selection().get().row(), model.rowCount() - 1));
    }

    private void showSelected() {
        inspector.show(selected());
        earlier.setDisable(selected() == 0);
        later.setDisable(selected() >= model.rowCount() - 1);
        delete.setDisable(model.rowCount() == 0);
    }

    private void draw() {
        Project project = workspace.project();
        int shown = Math.max(
                0,
                Optional.ofNullable(strategy.value().get())
                        .map(project.strategies()::indexOf)
                        .orElse(0));
        chart.showLater(() -> PartitionedViewModel.figure(project, shown));
    }

    private void add() {
        sheet.select(model.add(selected()), 0);
        inspector.focus(model.place(selected()));
    }

    private void move(int by) {
        int from = selected();
        model.swapWithNext(Math.min(from, from + by));
        sheet.select(from + by, 0);
    }
}
