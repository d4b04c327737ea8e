package org.sojourn.ui.pages.diagram;

import java.awt.geom.Rectangle2D;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.sojourn.core.model.Named;
import org.sojourn.presentation.diagram.Diagram;
import org.sojourn.ui.controls.board.Board;
import org.sojourn.ui.testing.TestDesktop;
import org.testfx.api.FxRobot;
import org.testfx.robot.Motion;

/** Works the diagram of a window with the mouse, as a user would. States go by their names. */
public record DiagramRobot(FxRobot robot, TestDesktop desktop) {
    /** Where a point of the diagram is on the screen. */
    public Point2D at(double x, double y) {
        desktop.settle();
        return TestDesktop.onFx(() -> board().onScreen(x, y));
    }

    public Point2D middleOf(String state) {
        Rectangle2D box = box(state);
        return at(box.getCenterX(), box.getCenterY());
    }

    public Point2D middleOf(int transition) {
        java.awt.geom.Point2D middle =
                diagram().arrowOf(transition).orElseThrow().at(0.5);
        return at(middle.getX(), middle.getY());
    }

    /** Double-clicks the ground, and types the name. */
    public void addState(String name, double x, double y) {
        robot.doubleClickOn(at(x, y), Motion.DIRECT);
        type(name);
    }

    /** Drags from the rim of one state into another, and types the formula. */
    public void connect(String from, String to, String formula) {
        Rectangle2D source = box(from);
        drag(at(source.getMaxX(), source.getCenterY()), middleOf(to));
        type(formula);
    }

    public void select(String state) {
        robot.clickOn(middleOf(state), Motion.DIRECT);
        desktop.settle();
    }

    public void drag(Point2D from, Point2D to) {
        robot.moveTo(from).press(MouseButton.PRIMARY).moveTo(to).release(MouseButton.PRIMARY);
        desktop.settle();
    }

    /** Types over what is selected in the field that has the keyboard, and presses Enter. */
    public void type(String text) {
        desktop.settle();
        robot.write(text, 0).push(KeyCode.ENTER);
        desktop.settle();
    }

    public Diagram diagram() {
        desktop.settle();
        return TestDesktop.onFx(() -> model().diagram());
    }

    private Rectangle2D box(String state) {
        return diagram()
                .boxes()
                .get(TestDesktop.onFx(() -> Named.indexOf(model().project().states(), state)));
    }

    private DiagramViewModel model() {
        return desktop.window().workspace().shared(DiagramViewModel.class, DiagramViewModel::new);
    }

    private Board board() {
        return (Board) desktop.window().stage().getScene().lookup(".board");
    }
}
