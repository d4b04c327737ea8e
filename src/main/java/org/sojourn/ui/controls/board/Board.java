package org.sojourn.ui.controls.board;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.event.Event;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import org.jfree.fx.FXGraphics2D;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.sojourn.presentation.diagram.Arrangement;
import org.sojourn.presentation.diagram.Colours;
import org.sojourn.presentation.diagram.Pen;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Theme;

/** A drawing without edges, which pans and zooms by wheel, pinch, middle or right button, keys and its own buttons. */
public final class Board extends Region {
    private static final double MARGIN = 28;
    private static final double LEAST_ZOOM = 0.05;
    private static final double MOST_ZOOM = 3;
    /** A drawing that would have to be smaller than this to fit opens on its start instead. */
    private static final double LEAST_OPENING_ZOOM = 0.6;

    private static final double READING_ZOOM = 0.8;
    private static final double STEP = 1.25;
    private static final double DOTS = 2 * Arrangement.GRID;

    /** What is drawn, in its own coordinates. */
    public interface Content {
        Rectangle2D bounds();

        /** Where its states or nodes are, beginning with the one that a reader starts from. */
        List<Rectangle2D> parts();

        void paint(Pen pen, double zoom);
    }

    private final Canvas canvas = new Canvas();
    private final Region focusRing = Ui.styled(new Region(), "board-focus");
    private final Label note = Ui.label("", "hint", "board-note");
    private final Minimap locator = new Minimap(this::centreOn);
    private final HBox zoomBar;
    private final ObservableValue<Theme> theme;
    private final Content content;
    private final boolean dotted;
    private double zoom = 1;
    private double left;
    private double top;
    private boolean fitting = true;
    /** Whether the fit may leave some out so that the rest can be read. Not once the user has worked on the whole. */
    private boolean opening = true;

    private boolean stale = true;
    private @Nullable Point2D held;

    public Board(String name, ObservableValue<Theme> theme, boolean dotted, Content content) {
        this.theme = theme;
        this.content = content;
        this.dotted = dotted;
        zoomBar = Ui.styled(
                new HBox(
                        Ui.iconButton("Zoom out", Feather.MINUS, () -> zoomBy(1 / STEP)),
                        Ui.iconButton("Zoom in", Feather.PLUS, () -> zoomBy(STEP)),
                        Ui.iconButton("Fit to window", Feather.MAXIMIZE, this::fit)),
                "zoom-bar");
        zoomBar.addEventHandler(MouseEvent.ANY, Event::consume);
        focusRing.setMouseTransparent(true);
        note.setMouseTransparent(true);
        note.setWrapText(true);
        note.visibleProperty().bind(note.textProperty().isNotEmpty());
        getChildren().addAll(canvas, focusRing, note, locator, zoomBar);
        getStyleClass().add("board");
        setAccessibleText(name);
        setFocusTraversable(true);
        setMinSize(0, 0);
        setPrefSize(0, 0);
        theme.addListener((property, before, now) -> repaint());
        listen();
    }

    private void listen() {
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            requestFocus();
            held = event.isPrimaryButtonDown() ? null : new Point2D.Double(event.getX(), event.getY());
        });
        addEventHandler(MouseEvent.MOUSE_DRAGGED, event -> {
            if (held != null) {
                pan(event.getX() - held.getX(), event.getY() - held.getY());
                held = new Point2D.Double(event.getX(), event.getY());
            }
        });
        setOnScroll(event -> {
            if (event.isShortcutDown()) {
                zoomAbout(Math.pow(STEP, event.getDeltaY() / 40), event.getX(), event.getY());
            } else {
                pan(event.getDeltaX(), event.getDeltaY());
            }
        });
        setOnZoom(event -> zoomAbout(event.getZoomFactor(), event.getX(), event.getY()));
        addEventHandler(KeyEvent.KEY_TYPED, event -> {
            switch (event.getCharacter()) {
                case "+", "=" -> zoomBy(STEP);
                case "-" -> zoomBy(1 / STEP);
                case "0" -> fit();
                default -> {}
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.isAltDown() && event.getCode().isArrowKey()) {
                Point2D way = direction(event.getCode());
                pan(-60 * way.getX(), -60 * way.getY());
                event.consume();
            }
        });
    }

    /** Where an arrow key points, as a step of 1. */
    public static Point2D direction(KeyCode key) {
        return switch (key) {
            case LEFT -> new Point2D.Double(-1, 0);
            case RIGHT -> new Point2D.Double(1, 0);
            case UP -> new Point2D.Double(0, -1);
            default -> new Point2D.Double(0, 1);
        };
    }

    /** Paints again before the next frame, however often it is asked. */
    public void repaint() {
        stale = true;
        requestLayout();
    }

    /** Greys a drawing whose numbers are out of date. */
    public void setFaded(boolean faded) {
        canvas.setOpacity(faded ? 0.5 : 1);
    }

    /** Small words in the corner. */
    public void setNote(String text) {
        note.setText(text);
    }

    /** Shows everything, and goes on doing so until the user pans, zooms or {@link #holdStill works on it}. */
    public void fit() {
        fitting = true;
        opening = false;
        repaint();
    }

    public void holdStill() {
        fitting = false;
    }

    public double zoom() {
        return zoom;
    }

    /** The point of the drawing that is under a point of the board. */
    public Point2D at(double x, double y) {
        return new Point2D.Double((x - left) / zoom, (y - top) / zoom);
    }

    public Point2D at(MouseEvent event) {
        return at(event.getX(), event.getY());
    }

    public Point2D middle() {
        return at(getWidth() / 2, getHeight() / 2);
    }

    public javafx.geometry.Point2D onScreen(double x, double y) {
        return localToScreen(left + x * zoom, top + y * zoom);
    }

    /** Pans just far enough to show a part of the drawing. */
    public void bringIntoView(Rectangle2D part) {
        opening &= getWidth() > 0 && locator.isVisible();
        if (getWidth() > 0 && (!fitting || (locator.isVisible() && !view().contains(part)))) {
            pan(
                    shortfall(left + part.getMinX() * zoom, left + part.getMaxX() * zoom, getWidth()),
                    shortfall(top + part.getMinY() * zoom, top + part.getMaxY() * zoom, getHeight()));
        }
    }

    private static double shortfall(double start, double end, double room) {
        return start < 0 ? MARGIN - start : end > room ? Math.max(room - MARGIN - end, -start) : 0;
    }

    private void pan(double x, double y) {
        left += x;
        top += y;
        fitting = false;
        repaint();
    }

    private Rectangle2D view() {
        return new Rectangle2D.Double(-left / zoom, -top / zoom, getWidth() / zoom, getHeight() / zoom);
    }

    private void centreOn(Point2D point) {
        pan((middle().getX() - point.getX()) * zoom, (middle().getY() - point.getY()) * zoom);
    }

    private void zoomBy(double factor) {
        zoomAbout(factor, getWidth() / 2, getHeight() / 2);
    }

    private void zoomAbout(double factor, double x, double y) {
        Point2D fixed = at(x, y);
        zoom = Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom * factor));
        pan(x - fixed.getX() * zoom - left, y - fixed.getY() * zoom - top);
    }

    @Override
    protected void layoutChildren() {
        double width = getWidth();
        double height = getHeight();
        focusRing.resizeRelocate(0, 0, width, height);
        zoomBar.autosize();
        zoomBar.relocate(width - zoomBar.getWidth() - 10, height - zoomBar.getHeight() - 10);
        locator.relocate(width - locator.getWidth() - 10, zoomBar.getLayoutY() - locator.getHeight() - 6);
        placeNote();
        if (width > 0 && height > 0 && (stale || width != canvas.getWidth() || height != canvas.getHeight())) {
            stale = false;
            canvas.setWidth(width);
            canvas.setHeight(height);
            if (fitting) {
                fitInto(
                        width,
                        height - Math.max(note.isVisible() ? note.getHeight() - 10 : 0, zoomBar.getHeight() - 14));
            }
            paint(width, height);
            // Painting can change the note, as it depends on the zoom.
            placeNote();
        }
    }

    private void placeNote() {
        double width = Math.max(0, Math.min(note.prefWidth(-1) + 1, getWidth() - zoomBar.getWidth() - 30));
        double height = note.prefHeight(width);
        note.resizeRelocate(8, getHeight() - height - 8, width, height);
    }

    private void fitInto(double width, double height) {
        Rectangle2D all = content.bounds();
        double fits = Math.min((width - 2 * MARGIN) / all.getWidth(), (height - 2 * MARGIN) / all.getHeight());
        boolean whole =
                !opening || fits >= LEAST_OPENING_ZOOM || content.parts().isEmpty();
        zoom = whole ? Math.max(LEAST_ZOOM, Math.min(width > 1200 ? 1.25 : 1, fits)) : READING_ZOOM;
        Rectangle2D start = whole ? all : content.parts().get(0);
        left = offset(start.getCenterX(), all.getMinX(), all.getMaxX(), width);
        top = offset(start.getCenterY(), all.getMinY(), all.getMaxY(), height);
    }

    /** Puts a point as near the middle of the room as it can be with no room wasted beyond the drawing's ends. */
    private double offset(double point, double least, double most, double room) {
        double half = Math.min((room / 2 - MARGIN) / zoom, (most - least) / 2);
        return Math.rint(room / 2 - Math.max(least + half, Math.min(most - half, point)) * zoom);
    }

    private void paint(double width, double height) {
        Colours colours = theme.getValue().isDark() ? Colours.DARK : Colours.LIGHT;
        GraphicsContext context = canvas.getGraphicsContext2D();
        // Clearing all of it also lets the canvas drop what it has queued.
        context.setTransform(1, 0, 0, 1, 0, 0);
        context.clearRect(0, 0, width, height);
        double gap = DOTS * zoom;
        if (dotted && gap >= 20) {
            context.setFill(Color.rgb(
                    colours.rule().getRed(),
                    colours.rule().getGreen(),
                    colours.rule().getBlue()));
            for (double x = left % gap; x < width; x += gap) {
                for (double y = top % gap; y < height; y += gap) {
                    context.fillRect(Math.rint(x) - 1, Math.rint(y) - 1, 2, 2);
                }
            }
        }
        Graphics2D graphics = new FXGraphics2D(context);
        graphics.translate(left, top);
        graphics.scale(zoom, zoom);
        content.paint(new Pen(graphics, colours), zoom);
        locator.show(content.parts(), view(), colours);
    }
}
