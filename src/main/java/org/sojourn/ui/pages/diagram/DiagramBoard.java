package org.sojourn.ui.pages.diagram;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.scene.Cursor;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.sojourn.presentation.diagram.Arrow;
import org.sojourn.presentation.diagram.Colours;
import org.sojourn.presentation.diagram.Diagram;
import org.sojourn.presentation.diagram.DiagramPainter;
import org.sojourn.presentation.diagram.Pen;
import org.sojourn.ui.controls.board.Board;
import org.sojourn.ui.controls.kit.Ui;

/** The diagram on its board, and what the mouse does there. */
final class DiagramBoard implements Board.Content {
    /** In pixels of the screen: how near the mouse must be to a rim or an arrow. */
    private static final double REACH = 7;

    private enum Drag {
        NONE,
        STATES,
        CONNECT,
        BEND,
        BOX
    }

    private final DiagramViewModel model;
    private final Board board;
    private final Runnable editSelection;
    private final Tooltip tip = Ui.tooltip("");
    private Drag drag = Drag.NONE;
    private boolean moved;
    private boolean leftSource;
    private Point2D pressed = new Point2D.Double();
    private Point2D mouse = new Point2D.Double();
    private Picked beforeBox = Picked.NONE;
    private int held = -1;
    private int pointedState = -1;
    private int pointedTransition = -1;

    /** Runs {@code editSelection} when the user has made something, or asks to edit it. */
    DiagramBoard(DiagramViewModel model, Runnable editSelection) {
        this.model = model;
        this.editSelection = editSelection;
        board = new Board("State diagram", model.workspace().theme(), true, this);
        board.addEventHandler(MouseEvent.MOUSE_MOVED, event -> point(board.at(event)));
        board.addEventHandler(MouseEvent.MOUSE_EXITED, event -> pointAt(-1, -1));
        board.addEventHandler(MouseEvent.MOUSE_PRESSED, this::press);
        board.addEventHandler(MouseEvent.MOUSE_DRAGGED, this::drag);
        board.addEventHandler(MouseEvent.MOUSE_RELEASED, this::release);
        board.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            tip.hide();
            if (drag != Drag.NONE) {
                drag = event.getCode().isModifierKey() ? drag : cancelled();
                event.consume();
            }
        });
        model.workspace().follow(project -> {
            drag = Drag.NONE;
            pointAt(-1, -1);
        });
        model.follow(board::repaint);
    }

    Board board() {
        return board;
    }

    private Drag cancelled() {
        model.cancelDrag();
        board.repaint();
        return Drag.NONE;
    }

    private double reach() {
        return Math.min(16, REACH / board.zoom());
    }

    private boolean isOnRim(int state, Point2D point) {
        return !Pen.grown(model.diagram().boxes().get(state), -reach()).contains(point);
    }

    private int stateAt(Point2D point) {
        int inside = model.diagram().stateAt(point, 0);
        return inside >= 0 ? inside : model.diagram().stateAt(point, reach());
    }

    private void point(Point2D point) {
        int state = stateAt(point);
        Optional<Arrow> arrow = state >= 0 ? Optional.empty() : model.diagram().arrowAt(point, reach());
        int transition = arrow.map(one -> one.link().transition()).orElse(-1);
        board.setCursor(
                state >= 0
                        ? (isOnRim(state, point) ? Cursor.CROSSHAIR : Cursor.OPEN_HAND)
                        : transition >= 0 ? Cursor.HAND : Cursor.DEFAULT);
        pointAt(state, transition);
    }

    private void pointAt(int state, int transition) {
        if (state != pointedState || transition != pointedTransition) {
            pointedState = state;
            pointedTransition = transition;
            tip.hide();
            Tooltip.uninstall(board, tip);
            if (state >= 0 || transition >= 0) {
                tip.setText(
                        Description.of(model, state >= 0 ? Picked.ofState(state) : Picked.ofTransition(transition)));
                Tooltip.install(board, tip);
            }
            board.repaint();
        }
    }

    private void press(MouseEvent event) {
        tip.hide();
        pressed = board.at(event);
        mouse = pressed;
        moved = false;
        leftSource = false;
        held = stateAt(pressed);
        Optional<Arrow> arrow = held >= 0 ? Optional.empty() : model.diagram().arrowAt(pressed, reach());
        Picked hit = held >= 0
                ? Picked.ofState(held)
                : arrow.map(Arrow::link)
                        .map(link ->
                                link.isImplied() ? Picked.ofState(link.from()) : Picked.ofTransition(link.transition()))
                        .orElse(Picked.NONE);
        boolean adding = event.isShiftDown() || event.isShortcutDown();
        if (adding) {
            model.select(model.selection().toggled(hit));
        } else if (!model.selection().states().contains(held) && (hit.size() > 0 || event.isPrimaryButtonDown())) {
            model.select(hit);
        }
        beforeBox = model.selection();
        if (event.getButton() != MouseButton.PRIMARY || (adding && hit.size() > 0)) {
            drag = Drag.NONE;
        } else if (held >= 0) {
            drag = isOnRim(held, pressed) ? Drag.CONNECT : Drag.STATES;
        } else {
            drag = arrow.map(one -> one.isLoop() ? Drag.NONE : Drag.BEND).orElse(Drag.BOX);
        }
    }

    private void drag(MouseEvent event) {
        mouse = board.at(event);
        moved |= mouse.distance(pressed) * board.zoom() > 4;
        if (!moved || drag == Drag.NONE) {
            return;
        }
        board.holdStill();
        switch (drag) {
            case STATES ->
                model.dragStates(
                        held, mouse.getX() - pressed.getX(), mouse.getY() - pressed.getY(), !event.isAltDown());
            case BEND ->
                model.diagram()
                        .arrowOf(model.selection().transition())
                        .ifPresent(arrow ->
                                model.dragBend(model.chordOf(arrow).bendThrough(mouse.getX(), mouse.getY(), 0.2)));
            case BOX -> model.select(beforeBox.toggled(new Picked(model.statesIn(box()), Set.of())));
            case CONNECT -> leftSource |= model.diagram().stateAt(mouse, 3 * reach()) != held;
            case NONE -> {}
        }
        board.repaint();
    }

    private void release(MouseEvent event) {
        // A busy window may never have been told of the last move.
        drag(event);
        Drag ended = drag;
        int target = target();
        drag = Drag.NONE;
        board.repaint();
        if (moved && ended == Drag.CONNECT && target >= 0) {
            model.connect(held, target);
            editSelection.run();
        } else if (moved) {
            model.dropFromMouse();
        } else if (event.getButton() == MouseButton.PRIMARY && event.getClickCount() == 2) {
            if (ended == Drag.BOX) {
                board.holdStill();
                model.addState(pressed);
            }
            editSelection.run();
        } else if (ended == Drag.STATES) {
            model.select(Picked.ofState(held));
        }
        point(mouse);
    }

    /** The state that a new transition would lead to. It can be its own source once the mouse has been away. */
    private int target() {
        int state = stateAt(mouse);
        return state == held && !leftSource ? -1 : state;
    }

    private Rectangle2D box() {
        Rectangle2D box = new Rectangle2D.Double();
        box.setFrameFromDiagonal(pressed, mouse);
        return box;
    }

    @Override
    public Rectangle2D bounds() {
        return model.diagram().bounds();
    }

    @Override
    public List<Rectangle2D> parts() {
        return model.diagram().boxes();
    }

    @Override
    public void paint(Pen pen, double zoom) {
        Diagram diagram = model.diagram();
        DiagramPainter.paint(pen, diagram, model.emphasis(pointedTransition), zoom);
        board.setNote(
                model.isArranging()
                        ? "Laying out the diagram…"
                        : diagram.boxes().isEmpty()
                                ? "Double-click anywhere to add the first state."
                                : zoom < DiagramPainter.READABLE
                                        ? "Zoom in to read the labels, or point at an arrow."
                                        : diagram.captions().footnote());
        if (moved && drag == Drag.BOX) {
            pen.fill(box(), Colours.faded(pen.colours().accent(), 0.1));
            pen.line(box(), pen.colours().accent(), 1 / zoom);
        } else if (moved && drag == Drag.CONNECT) {
            if (target() >= 0) {
                pen.line(
                        Pen.rounded(Pen.grown(diagram.boxes().get(target()), 3), 14),
                        pen.colours().accent(),
                        3);
            }
            pen.dashes(new Line2D.Double(pressed, mouse), pen.colours().accent(), 2);
            pen.fill(Arrow.head(pressed, mouse), pen.colours().accent());
        } else if (pointedState >= 0 && pointedState < diagram.boxes().size() && !(moved && drag == Drag.STATES)) {
            handles(pen, diagram.boxes().get(pointedState));
        }
    }

    /** Dots that show that the rim can be pulled. */
    private static void handles(Pen pen, Rectangle2D box) {
        for (KeyCode side : List.of(KeyCode.LEFT, KeyCode.RIGHT, KeyCode.UP, KeyCode.DOWN)) {
            Point2D way = Board.direction(side);
            java.awt.Shape dot = Pen.circle(
                    box.getCenterX() + way.getX() * box.getWidth() / 2,
                    box.getCenterY() + way.getY() * box.getHeight() / 2,
                    4.5);
            pen.fill(dot, pen.colours().ground());
            pen.line(dot, pen.colours().accent(), 1.6);
        }
    }
}
