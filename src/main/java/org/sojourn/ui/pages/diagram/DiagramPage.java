package org.sojourn.ui.pages.diagram;

import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.Region;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.problem.Place;
import org.sojourn.presentation.diagram.LabelKind;
import org.sojourn.presentation.diagram.Pen;
import org.sojourn.presentation.diagram.Readout;
import org.sojourn.ui.controls.board.Board;
import org.sojourn.ui.controls.board.Command;
import org.sojourn.ui.controls.board.PictureMenu;
import org.sojourn.ui.controls.formula.Following;
import org.sojourn.ui.controls.kit.Choice;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Remembered;
import org.sojourn.ui.workspace.Workspace;

/** The first page of a state model: its diagram and its matrix, with the inspector and the time slider. */
public final class DiagramPage implements Page {
    private static final String DIAGRAM = "Diagram";
    private static final String LABELS_KEY = "diagram.labels";

    private final DiagramViewModel model;
    private final PageLayout layout = new PageLayout();
    private final DiagramInspector inspector;
    private final Board board;
    private final TimeBar timeBar;
    private @Nullable Sheet sheet;

    private boolean placingCursor;
    private Picked announced = Picked.NONE;

    public DiagramPage(Workspace workspace) {
        model = workspace.shared(DiagramViewModel.class, DiagramViewModel::new);
        inspector = new DiagramInspector(model);
        board = new DiagramBoard(model, inspector::edit).board();
        timeBar = new TimeBar(model);
        Node tidy = Ui.button("Tidy up", this::tidyUp);
        Node labels = labelChoice(workspace.remembered());
        Node picture = new PictureMenu(workspace, "diagram", model::picture);
        layout.addTab(DIAGRAM, () -> board)
                .addTab("Matrix", this::matrix)
                .addTools(
                        Ui.button("State", Feather.PLUS, this::addState),
                        tidy,
                        labels,
                        strategyChoice(workspace),
                        picture);
        layout.selectedTab().subscribe(tab -> Stream.of(tidy, labels, picture)
                .forEach(tool -> Ui.setShown(tool, tab.equals(DIAGRAM))));
        layout.setFooter(timeBar);
        layout.setInspector(inspector);
        Ui.addStylesheet(layout, Board.class, "board.css");
        Ui.addStylesheet(layout, DiagramPage.class, "diagram.css");
        addKeys();
        model.follow(this::announceSelection);
    }

    private Node labelChoice(Remembered remembered) {
        Choice<LabelKind> choice = new Choice<>("Labels", List.of(LabelKind.values()), LabelKind::key);
        choice.setMinWidth(Region.USE_PREF_SIZE);
        remembered
                .recall(LABELS_KEY)
                .flatMap(key -> Keyed.fromKey(LabelKind.class, key))
                .ifPresent(choice.value()::set);
        choice.value().subscribe(kind -> model.labels().set(Objects.requireNonNull(kind)));
        model.labels().addListener((property, before, now) -> remembered.remember(LABELS_KEY, now.key()));
        return choice;
    }

    private Node strategyChoice(Workspace workspace) {
        Choice<Integer> choice = new Choice<>(
                "Strategy",
                List.of(),
                index -> workspace.project().strategies().get(index).title());
        choice.dropNameBeyond(15);
        choice.value().subscribe(index -> model.moment().strategy().set(index == null ? 0 : index));
        workspace
                .document()
                .follow(project -> choice.setOptions(
                        IntStream.range(0, project.strategies().size()).boxed().toList()));
        return choice;
    }

    private Node matrix() {
        Matrix matrix = new Matrix(model.workspace()::project, model.moment()::values);
        Sheet grid = new Sheet(model.workspace(), "Transition matrix", matrix);
        sheet = grid;
        grid.selection().addListener((property, before, now) -> {
            if (grid.getScene() != null && !placingCursor) {
                model.select(matrix.at(now.row(), now.column()));
            }
        });
        model.follow(() -> placeCursor(grid, matrix));
        // Typing in an empty cell makes a transition, which the inspector should then show.
        Following.whileShown(grid, model.workspace(), () -> {
            if (grid.isFocusWithin()) {
                model.select(matrix.at(
                        grid.selection().get().row(), grid.selection().get().column()));
            }
        });
        Label note = Ui.styled(Ui.hint(""), "matrix-note");
        model.moment().valuesProperty().subscribe(values -> {
            grid.refresh();
            note.setText("Type in an empty cell to add a transition, and clear one to delete it."
                    + (values.moves().stream().anyMatch(Readout::varies)
                            ? "\n" + Readout.footnote(model.project())
                            : ""));
        });
        return new BorderPane(grid, null, null, note, null);
    }

    /** The matrix's cursor goes to what was selected elsewhere, and with a transition whose From or To changes. */
    private void placeCursor(Sheet grid, Matrix matrix) {
        Selection cursor = grid.selection().get();
        if (!grid.isFocusWithin() && !matrix.at(cursor.row(), cursor.column()).equals(model.selection())) {
            placingCursor = true;
            matrix.cellOf(model.selection()).ifPresent(grid::select);
            placingCursor = false;
        }
    }

    private void addKeys() {
        BooleanSupplier always = () -> true;
        BooleanSupplier any = () -> model.selection().size() > 0;
        Command.install(
                board,
                List.of(
                        new Command("Edit", "Enter, F2", () -> model.selection().size() == 1, inspector::edit),
                        new Command("Add state", "N, Insert", always, this::addState),
                        new Command("Add transition to…", "T", () -> model.origin() >= 0, this::chooseTarget),
                        new Command("Delete", "Delete, Backspace", any, inspector::delete),
                        new Command("Select all", "Shortcut+A", always, model::selectAll),
                        new Command("Tidy up", "", always, this::tidyUp),
                        new Command("Fit to window", "", always, board::fit)));
        board.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode().isArrowKey() && event.isShiftDown()) {
                board.holdStill();
                model.nudge(Board.direction(event.getCode()));
            } else if (event.getCode().isArrowKey()) {
                model.selectTowards(Board.direction(event.getCode()));
            } else if (event.getCode() == KeyCode.SPACE) {
                model.selectNextTransition();
            } else if (event.getCode() == KeyCode.ESCAPE && model.selection().size() > 0) {
                model.select(Picked.NONE);
            } else {
                return;
            }
            showSelection();
            event.consume();
        });
        inspector.escapeTo(() -> sheet == null || board.getScene() != null ? board : sheet);
    }

    private void addState() {
        model.addStateNear(board.middle());
        showSelection();
        inspector.edit();
    }

    private void tidyUp() {
        model.tidyUp(board::fit);
    }

    private void chooseTarget() {
        Rectangle2D source = model.diagram().boxes().get(model.origin());
        javafx.geometry.Point2D corner = board.onScreen(source.getCenterX(), source.getMaxY());
        ContextMenu menu = new ContextMenu();
        menu.getItems().setAll(StateForm.targets(model, model.origin(), inspector::edit));
        menu.show(board, corner.getX(), corner.getY());
    }

    private void showSelection() {
        Picked selection = model.selection();
        if (selection.state() >= 0 && !model.isArranging()) {
            board.bringIntoView(model.diagram().boxes().get(selection.state()));
        } else if (selection.transition() >= 0) {
            model.diagram()
                    .arrowOf(selection.transition())
                    .ifPresent(arrow -> board.bringIntoView(
                            Pen.around(arrow.at(0.5).getX(), arrow.at(0.5).getY(), 200, 80)));
        }
    }

    private void announceSelection() {
        if (!model.selection().equals(announced)) {
            announced = model.selection();
            board.setAccessibleText(
                    "State diagram" + (announced.size() == 0 ? "" : ": " + Description.of(model, announced)));
        }
    }

    @Override
    public Node view() {
        return layout;
    }

    @Override
    public void shown() {
        model.moment().setShown(true);
    }

    @Override
    public void hidden() {
        timeBar.stop();
        model.moment().setShown(false);
    }

    @Override
    public void reveal(Place place) {
        int index = place.index();
        boolean state = place.part() == Place.Part.STATE
                && place.in(model.project().states()).isPresent();
        boolean transition = place.part() == Place.Part.TRANSITION
                && place.in(model.project().transitions()).isPresent();
        layout.selectTab(DIAGRAM);
        board.requestFocus();
        model.select(state ? Picked.ofState(index) : transition ? Picked.ofTransition(index) : Picked.NONE);
        showSelection();
        if (state || transition || place.part() == Place.Part.TRACKER) {
            inspector.focus(place);
        }
    }
}
