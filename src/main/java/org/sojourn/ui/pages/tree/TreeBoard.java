package org.sojourn.ui.pages.tree;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import javafx.scene.Cursor;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.presentation.diagram.Emphasis;
import org.sojourn.presentation.diagram.Pen;
import org.sojourn.presentation.tree.Forest;
import org.sojourn.presentation.tree.PlacedNode;
import org.sojourn.presentation.tree.TreeChart;
import org.sojourn.presentation.tree.TreePainter;
import org.sojourn.ui.controls.board.Board;
import org.sojourn.ui.controls.board.Command;
import org.sojourn.ui.controls.kit.Staleness;
import org.sojourn.ui.workspace.Analysis;

/** The tree on its board, and what the mouse and keys do there. */
final class TreeBoard implements Board.Content {
    private final TreeViewModel model;
    private final Board board;
    private final Runnable editSelection;
    private boolean stale;

    /** Runs {@code editSelection} when the user has made a node, or asks to edit one. */
    TreeBoard(TreeViewModel model, Runnable editSelection) {
        this.model = model;
        this.editSelection = editSelection;
        board = new Board("Decision tree", model.workspace().theme(), false, this);
        board.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        board.addEventHandler(MouseEvent.MOUSE_CLICKED, this::click);
        board.addEventHandler(
                MouseEvent.MOUSE_MOVED,
                event -> board.setCursor(
                        model.chart().twigAt(board.at(event)).isPresent() ? Cursor.HAND : Cursor.DEFAULT));
        board.addEventHandler(KeyEvent.KEY_PRESSED, this::navigate);
        Command.install(board, commands());
        Staleness.follow(model.rollback(), status -> {
            stale = status == Analysis.Status.RUNNING;
            showNote();
        });
        model.follow(() -> {
            showNote();
            board.setAccessibleText("Decision tree"
                    + selectedTwig()
                            .map(PlacedNode::words)
                            .map(words -> ": "
                                    + String.join(", ", words.title(), words.chance(), words.path(), words.expected()))
                            .orElse(""));
            board.repaint();
        });
    }

    private void showNote() {
        board.setFaded(stale);
        board.setNote(
                stale
                        ? "Rolling back… These numbers are out of date."
                        : String.join("\n", model.chart().notes()));
    }

    Board board() {
        return board;
    }

    void addBranch() {
        model.addBranch();
        showSelection();
        editSelection.run();
    }

    void showSelection() {
        selectedTwig().ifPresent(twig -> board.bringIntoView(twig.area()));
    }

    private Optional<PlacedNode> selectedTwig() {
        return model.selection().flatMap(branch -> model.chart().twigOf(branch.index()));
    }

    private BooleanSupplier when(Predicate<Forest.Branch> test) {
        return () -> model.selection().filter(test).isPresent();
    }

    private List<Command> commands() {
        BooleanSupplier selected = when(branch -> true);
        return List.of(
                new Command("Edit", "Enter, F2", selected, editSelection),
                new Command("Add branch", "N, Insert", selected, this::addBranch),
                new Command(
                        "Collapse",
                        "Space",
                        when(branch -> !branch.children().isEmpty() && !model.isFolded(branch)),
                        model::toggleFold),
                new Command("Expand", "Space", when(model::isFolded), model::toggleFold),
                new Command("Cut", "Shortcut+X", selected, model::cut),
                new Command("Copy", "Shortcut+C", selected, model::copy),
                new Command("Paste as a new branch", "Shortcut+V", model::canPaste, model::paste),
                new Command(
                        "Paste what follows the copy here", "Shortcut+Shift+V", model::canPaste, model::pasteSubtree),
                new Command("Share these branches", "", when(model::canShare), model::share),
                new Command("Unlink this copy", "", when(model::canUnlink), model::unlink),
                new Command("Continue in a Markov model", "", when(model::canContinue), model::continueInStates),
                new Command("Move up", "Shift+Up", when(branch -> model.canMove(branch, -1)), () -> model.move(-1)),
                new Command("Move down", "Shift+Down", when(branch -> model.canMove(branch, 1)), () -> model.move(1)),
                new Command("Delete", "Delete, Backspace", selected, model::delete),
                new Command(
                        "Expand all",
                        "",
                        () -> model.chart().twigs().stream().anyMatch(twig -> twig.hidden() > 0),
                        model::unfoldAll),
                new Command("Fit to window", "", () -> true, board::fit));
    }

    private void press(MouseEvent event) {
        Optional<PlacedNode> twig = model.chart().twigAt(board.at(event));
        if (twig.isPresent() || event.isPrimaryButtonDown()) {
            model.select(twig.map(PlacedNode::branch).map(NodePath::of).orElse(null));
        }
    }

    private void click(MouseEvent event) {
        Point2D point = board.at(event);
        if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
            selectedTwig().ifPresent(twig -> {
                if (!twig.symbolContains(point)) {
                    editSelection.run();
                } else if (twig.branch().children().isEmpty()) {
                    addBranch();
                } else {
                    model.toggleFold();
                }
            });
        }
    }

    private void navigate(KeyEvent event) {
        if (event.isShiftDown()
                || !(event.getCode().isArrowKey()
                        || (event.getCode() == KeyCode.ESCAPE
                                && model.selection().isPresent()))) {
            return;
        }
        switch (event.getCode()) {
            case UP -> model.selectBeside(-1);
            case DOWN -> model.selectBeside(1);
            case LEFT -> model.selectParent();
            case RIGHT -> model.selectChild();
            default -> model.select(null);
        }
        showSelection();
        event.consume();
    }

    @Override
    public Rectangle2D bounds() {
        return model.chart().bounds();
    }

    @Override
    public List<Rectangle2D> parts() {
        return model.chart().twigs().stream().map(PlacedNode::area).toList();
    }

    @Override
    public void paint(Pen pen, double zoom) {
        TreeChart chart = model.chart();
        // The problems of a node that is folded away show on the one that hides it.
        Map<Integer, Problem.Severity> problems = new HashMap<>();
        Map<Integer, Problem.Severity> written =
                Emphasis.worst(model.workspace().problems().get(), Place.Part.TREE);
        for (Forest.Branch branch : chart.forest().branches()) {
            Problem.Severity severity = written.get(branch.place().index());
            if (severity != null) {
                int shown = branch.index();
                while (shown >= 0 && chart.twigOf(shown).isEmpty()) {
                    shown = chart.forest().get(shown).parent();
                }
                problems.merge(shown, severity, BinaryOperator.minBy(Comparator.<Problem.Severity>naturalOrder()));
            }
        }
        new TreePainter(pen, chart, model.selection().map(Forest.Branch::index).orElse(-1), problems).paint();
    }
}
