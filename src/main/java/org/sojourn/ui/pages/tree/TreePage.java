package org.sojourn.ui.pages.tree;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.tree.Forest;
import org.sojourn.ui.controls.board.Board;
import org.sojourn.ui.controls.board.KeyGuide;
import org.sojourn.ui.controls.board.PictureMenu;
import org.sojourn.ui.controls.kit.EmptyState;
import org.sojourn.ui.controls.kit.Inspector;
import org.sojourn.ui.controls.kit.ModelTypes;
import org.sojourn.ui.controls.kit.PageLayout;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Analysis;
import org.sojourn.ui.workspace.Page;
import org.sojourn.ui.workspace.Workspace;

/** The decision tree: the whole of a model of that type, or what stands in front of a state model. */
public final class TreePage implements Page {
    private final TreeViewModel model;
    private final TreeBoard drawing;
    private final PageLayout layout;
    private final Inspector inspector = new Inspector();
    private final NodeForm form;
    private final Label description = Ui.hint("");
    private final Node overview;
    private final Node empty;
    private final Button branch;
    private final Button fold;
    private final Button plant;
    private final Button uproot;
    private final Button rollBack;
    private final Node picture;

    public TreePage(Workspace workspace) {
        model = workspace.shared(TreeViewModel.class, TreeViewModel::new);
        form = new NodeForm(model);
        drawing = new TreeBoard(model, () -> focus(Place.of(Place.Part.TREE).at("name")));
        branch = Ui.button("Branch", Feather.PLUS, drawing::addBranch);
        fold = Ui.button("Collapse", model::toggleFold);
        plant = Ui.button("Add missing trees", this::plant);
        uproot = Ui.button("Remove tree", model::uproot);
        rollBack = Ui.primaryButton("Roll back", model.rollback()::run);
        picture = new PictureMenu(workspace, "tree", () -> model.chart().picture());
        empty = new EmptyState(
                Feather.GIT_BRANCH,
                "This model has no decision tree",
                "A tree covers what happens at the outset, such as a test or an operation. In a model with states, each of its ends sends people into one of them.",
                Ui.primaryButton("Add a tree", this::plant));
        overview = new VBox(
                Inspector.section("", description),
                Inspector.section(
                        "With the mouse",
                        new KeyGuide(
                                "Click: Edit a node",
                                "Double-click ◁: Give it branches",
                                "Double-click ○: Collapse or expand",
                                "Right-click: Copy, paste and more",
                                "Right-drag: Pan",
                                "Ctrl+wheel: Zoom")),
                Inspector.section(
                        "With the keyboard",
                        new KeyGuide(
                                "Arrows: Select a node",
                                "Enter: Edit; Esc comes back",
                                "N: New branch",
                                "Space: Collapse or expand",
                                "Ctrl+C, X, V: Copy, cut, paste",
                                "Shift+↑ ↓: Move a branch",
                                "+, -, 0: Zoom in, out, to fit")));
        layout = new PageLayout("Decision tree", empty).addTools(rollBack, plant, branch, fold, uproot, picture);
        Ui.addStylesheet(layout, Board.class, "board.css");
        inspector.escapeTo(drawing::board);
        model.follow(this::show);
    }

    private void plant() {
        model.plant();
        drawing.board().requestFocus();
    }

    private void show() {
        Project project = model.workspace().project();
        boolean any = !project.tree().isEmpty();
        Optional<Forest.Branch> selection = model.selection();
        layout.setContent(any ? drawing.board() : empty);
        layout.setInspector(any ? inspector : null);
        Stream.of(branch, fold, picture).forEach(tool -> Ui.setShown(tool, any));
        Ui.setShown(plant, any && !TreeEdits.treeless(project).isEmpty());
        Ui.setShown(uproot, any && project.type().hasStates());
        Ui.setShown(rollBack, any && model.rollback().status().get() == Analysis.Status.WAITING);
        branch.setDisable(selection.isEmpty());
        fold.setDisable(selection.filter(one -> !one.children().isEmpty()).isEmpty());
        fold.setText(selection.filter(model::isFolded).isPresent() ? "Expand" : "Collapse");
        description.setText(
                project.description().isBlank() ? ModelTypes.explain(ModelType.TREE) : project.description());
        String whole = project.title().isBlank() ? "Model" : project.title();
        inspector.showForm(
                selection.map(one -> title(project, one)).orElse(whole), selection.isPresent() ? form : overview);
        selection.ifPresent(form::show);
    }

    private static String title(Project project, Forest.Branch branch) {
        return branch.isRoot() && branch.strategy() >= 0
                ? project.strategyTitle(branch.strategy())
                : branch.node().title();
    }

    private void focus(Place place) {
        inspector.focusBy(() -> form.focus(place));
    }

    @Override
    public Node view() {
        return layout;
    }

    @Override
    public void shown() {
        model.rollback().watch();
    }

    @Override
    public void hidden() {
        model.rollback().unwatch();
    }

    @Override
    public void reveal(Place place) {
        List<Forest.Branch> copies = model.chart().forest().at(place);
        if (!copies.isEmpty()) {
            drawing.board().requestFocus();
            model.select(NodePath.of(copies.stream()
                    .filter(copy -> copy.place().name().equals(place.name()))
                    .findFirst()
                    .orElse(copies.get(0))));
            drawing.showSelection();
            focus(place);
        }
    }
}
