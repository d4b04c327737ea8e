package org.sojourn.ui.pages.present;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.event.EventHandler;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PresentSetup;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.controls.sheet.Sheet;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The page for a decision maker, which can take the whole window, and its set-up. */
public final class PresentPage implements Page {
    /** Going here gives the page the whole window. */
    public static final Place FULL_WINDOW = PresentSetup.PLACE.at("full window");

    private static final String PREVIEW = "Preview";
    private static final String SET_UP = "Set up";
    private static final int SHEET_ROWS = 12;

    private final Workspace workspace;
    private final PresentViewModel model;
    private final InputCells cells;
    private final Sheet sheet;
    private final Dashboard stand;
    private final Button leave = Ui.button("Leave", () -> fill(false));
    private final PageLayout layout = new PageLayout();
    private final BorderPane preview = new BorderPane();
    private final BorderPane root = new BorderPane(layout);
    private final Node nothingYet;

    /** On the scene, as the frame takes Escape wherever the keyboard is. */
    private final EventHandler<KeyEvent> escape = event -> {
        if (event.getCode() == KeyCode.ESCAPE) {
            fill(false);
        }
    };

    private boolean full;

    public PresentPage(Workspace workspace) {
        this.workspace = workspace;
        model = new PresentViewModel(workspace);
        cells = new InputCells(workspace);
        sheet = new Sheet(workspace, "Inputs to present", cells)
                .fittingRows(SHEET_ROWS)
                .menu(this::rowItems);
        stand = new Dashboard(workspace, model, leave);
        leave.setTooltip(Ui.tooltip("Back to the model (Escape)"));
        nothingYet = new EmptyState(
                Feather.SLIDERS,
                "Nothing to present yet",
                "Choose a few inputs that a decision maker may change. Each gets a slider, and the answer follows it.",
                Ui.primaryButton("Choose inputs", () -> layout.selectTab(SET_UP)));
        Button start = Ui.primaryButton("Fill the window", () -> fill(true));
        start.disableProperty().bind(workspace.observe(project -> !isSetUp(project)));
        layout.addTab(PREVIEW, () -> preview).addTab(SET_UP, this::setUp).addTools(start);
        root.setId("present");
        Ui.addStylesheet(root, PresentPage.class, "present.css");
        root.sceneProperty().subscribe((before, now) -> {
            Optional.ofNullable(before).ifPresent(scene -> scene.removeEventHandler(KeyEvent.KEY_PRESSED, escape));
            Optional.ofNullable(now).ifPresent(scene -> scene.addEventHandler(KeyEvent.KEY_PRESSED, escape));
        });
        workspace.follow(project -> {
            fill(full);
            arrange();
        });
    }

    @Override
    public Node view() {
        return root;
    }

    @Override
    public void shown() {
        model.dials.watch();
    }

    @Override
    public void hidden() {
        model.dials.unwatch();
        fill(false);
    }

    @Override
    public void reveal(Place place) {
        fill(place.equals(FULL_WINDOW));
        if (!place.equals(FULL_WINDOW)) {
            layout.selectTab(SET_UP);
            sheet.reveal(place);
        }
    }

    private void fill(boolean wanted) {
        boolean possible = wanted && isSetUp(workspace.project());
        if (possible != full) {
            full = possible;
            arrange();
            workspace.navigator().fillWindow(full);
        }
    }

    private void arrange() {
        Ui.setShown(leave, full);
        root.getStyleClass().setAll(full ? List.of("full-window") : List.of());
        if (full) {
            preview.setCenter(null);
            root.setCenter(stand);
        } else {
            root.setCenter(layout);
            preview.setCenter(isSetUp(workspace.project()) ? stand : nothingYet);
        }
    }

    private Node setUp() {
        Label faults = Ui.wrapping("", "error-text");
        model.dials
                .problems()
                .subscribe(problems ->
                        faults.setText(problems.stream().map(Problem::message).collect(Collectors.joining("\n"))));
        return Ui.scrolling(
                Ui.heading("What a decision maker may change"),
                Ui.hint(
                        "Each row becomes a slider that starts at the model's own value. Moving one never changes the model. Right-click a row to move or remove it."),
                sheet,
                faults);
    }

    private List<MenuItem> rowItems() {
        int row = sheet.selection().get().row();
        int count = workspace.project().setups().present().inputs().size();
        List<MenuItem> items = new ArrayList<>();
        if (row > 0 && row < count) {
            items.add(Ui.menuItem("Move up", () -> cells.move(row, row - 1)));
        }
        if (row < count - 1) {
            items.add(Ui.menuItem("Move down", () -> cells.move(row, row + 1)));
        }
        if (row < count) {
            items.add(Ui.menuItem("Remove this input", () -> cells.remove(row)));
        }
        return items;
    }

    private static boolean isSetUp(Project project) {
        return !project.setups().present().inputs().isEmpty();
    }
}
