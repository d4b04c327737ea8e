package org.sojourn.ui.controls.chart;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.text.FontSmoothingType;
import javafx.stage.Window;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.fx.ChartCanvas;
import org.jfree.chart.fx.ChartViewer;
import org.jfree.chart.fx.interaction.PanHandlerFX;
import org.jfree.chart.fx.interaction.ScrollHandlerFX;
import org.jfree.chart.fx.interaction.ZoomHandlerFX;
import org.jfree.chart.plot.XYPlot;
import org.jspecify.annotations.Nullable;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.chart.Pictures;
import org.sojourn.presentation.chart.Plot;
import org.sojourn.presentation.chart.PlotPainter;
import org.sojourn.presentation.chart.Projection;
import org.sojourn.presentation.chart.Viewport;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** A plot in JFreeChart-FX's viewer, whose handlers find the tooltips, and zoom and pan the axes. */
final class ChartView extends ChartViewer {
    /** A canvas as tall as a chart of many rows would not fit in a texture, so it follows the scrolling, in steps. */
    private static final double STEP = 400;

    private final Workspace workspace;
    private final ChartCanvas canvas = new TipCanvas();
    private final XYPlot axes = new XYPlot();
    private final JFreeChart chart = new LiveChart();
    private final MarkLayer marks;
    private final Label tip = Ui.label("", "chart-tip");
    private final BooleanProperty zoomed = new SimpleBooleanProperty();
    private final ObservableValue<Number> density = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1);
    private final ObservableValue<Number> sceneHeight =
            sceneProperty().flatMap(Scene::heightProperty).orElse(0);
    private ZoomAxis across = new ZoomAxis(0, 1);
    private ZoomAxis up = new ZoomAxis(0, 1);
    private @Nullable Plot plot;
    private List<Object> laidOutFor = List.of();

    ChartView(Workspace workspace) {
        this.workspace = workspace;
        marks = new MarkLayer(canvas, new Latest(workspace.tasks()));
        Ui.addStylesheet(Ui.styled(this, "chart-canvas"), ChartView.class, "chart.css");
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp("Plus and minus zoom, the arrow keys move, and 0 shows it all.");
        setPrefSize(360, 260);
        getChildren().set(0, canvas);
        getChildren().get(1).getStyleClass().add("chart-band");
        getChildren().add(tip);
        getChildren().forEach(child -> child.setManaged(false));
        tip.setMouseTransparent(true);
        tip.setVisible(false);
        canvas.getGraphicsContext2D().setFontSmoothingType(FontSmoothingType.GRAY);
        axes.setDomainPannable(true);
        axes.setRangePannable(true);
        axes.addChangeListener(changed -> zoomed.set(across.isZoomed() || up.isZoomed()));
        // The theme is followed only while in a scene, so that it does not keep a discarded chart in memory.
        Stream.of(density, sceneHeight, sceneProperty().flatMap(scene -> workspace.theme()))
                .forEach(value -> value.addListener((property, before, now) -> requestLayout()));
        localToSceneTransformProperty().addListener((property, before, now) -> {
            if (canvasTop() != canvas.getLayoutY()) {
                requestLayout();
            }
        });
        listen();
    }

    /** The zoom is kept for as long as the axes cover the same ground. */
    void show(Plot next) {
        Viewport whole = next.whole();
        canvas.setChart(null);
        if (plot == null || !whole.equals(plot.whole())) {
            across = new ZoomAxis(whole.left(), whole.right());
            up = new ZoomAxis(whole.bottom(), whole.top());
            axes.setDomainAxis(across);
            axes.setRangeAxis(up);
        }
        up.setInverted(next.y().isCategorical());
        plot = next;
        laidOutFor = List.of();
        requestLayout();
    }

    BooleanExpression zoomed() {
        return zoomed;
    }

    Viewport view() {
        return new Viewport(across.getLowerBound(), across.getUpperBound(), up.getLowerBound(), up.getUpperBound());
    }

    /** Nearer for a factor under 1. As in JFreeChart, 0 shows it all. */
    void zoomBy(double factor) {
        axes.setNotify(false);
        across.resizeRange(factor);
        up.resizeRange(factor);
        axes.setNotify(true);
    }

    @Override
    public ChartCanvas getCanvas() {
        return canvas;
    }

    @Override
    public void showZoomRectangle(double x, double y, double width, double height) {
        super.showZoomRectangle(x, y + canvas.getLayoutY(), width, height);
    }

    @Override
    protected void layoutChildren() {
        List<Object> now = List.of(
                getWidth(),
                getHeight(),
                canvasTop(),
                canvasHeight(),
                density.getValue(),
                workspace.theme().getValue());
        if (!now.equals(laidOutFor)) {
            laidOutFor = now;
            canvas.setChart(null); // Or each change of size would draw it.
            canvas.setLayoutY(canvasTop());
            canvas.setWidth(getWidth());
            canvas.setHeight(canvasHeight());
            canvas.setChart(chart);
        }
    }

    private double canvasHeight() {
        return Math.min(getHeight(), sceneHeight.getValue().doubleValue() + STEP);
    }

    private double canvasTop() {
        double hidden = STEP * Math.floor(-getLocalToSceneTransform().getTy() / STEP);
        return Math.max(0, Math.min(hidden, Math.ceil(getHeight() - canvasHeight())));
    }

    private void listen() {
        canvas.addMouseHandler(new ZoomHandlerFX("zoom", this));
        canvas.addMouseHandler(new PanHandlerFX("shift-pan", false, false, false, true));
        canvas.removeAuxiliaryMouseHandler(canvas.getMouseHandler("anchor"));
        // Negative, so that the wheel zooms the same way as on the diagram.
        ((ScrollHandlerFX) canvas.getMouseHandler("scroll")).setZoomFactor(-0.2);
        addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            requestFocus();
            tip.setVisible(false);
            if (event.getButton() != MouseButton.PRIMARY) {
                event.consume();
            }
        });
        setOnMousePressed(MouseEvent::consume); // Or the scroll pane around it would take the focus.
        setOnMouseExited(event -> tip.setVisible(false));
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                zoomBy(0);
            }
        });
        setOnContextMenuRequested(null);
        setOnKeyPressed(this::onKey);
    }

    private void onKey(KeyEvent event) {
        if (event.isShortcutDown() || (!zoomed.get() && event.getCode().isArrowKey())) {
            return;
        }
        switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> zoomBy(0.7);
            case MINUS, SUBTRACT -> zoomBy(1 / 0.7);
            case DIGIT0, NUMPAD0, ESCAPE -> zoomBy(0);
            case LEFT -> across.pan(-0.2);
            case RIGHT -> across.pan(0.2);
            case UP -> up.pan(up.isInverted() ? -0.2 : 0.2);
            case DOWN -> up.pan(up.isInverted() ? 0.2 : -0.2);
            default -> {
                return;
            }
        }
        event.consume();
    }

    /** Draws what lies between the ends of the axes, which the handlers move. */
    @SuppressWarnings("serial")
    private final class LiveChart extends JFreeChart {
        LiveChart() {
            super(null, null, axes, false);
        }

        @Override
        public void draw(Graphics2D shared, Rectangle2D visible, Point2D anchor, ChartRenderingInfo info) {
            tip.setVisible(false);
            if (plot == null || getWidth() < 40 || getHeight() < 40) {
                return;
            }
            PlotPainter painter = new PlotPainter(
                    plot, ChartStyle.of(workspace.theme().getValue().isDark()), view());
            Rectangle2D bounds = new Rectangle2D.Double(0, -canvas.getLayoutY(), getWidth(), getHeight());
            // A copy, as the shared one would skip setting a font or colour that the canvas has since forgotten.
            Graphics2D graphics = Pictures.smooth((Graphics2D) shared.create());
            double scale = density.getValue().doubleValue();
            Projection drawn = painter.paint(graphics, bounds, "", "", at -> marks.paint(graphics, painter, at, scale));
            graphics.dispose();
            info.getPlotInfo().setDataArea(drawn.area());
            plot.tips(drawn).forEach(info.getEntityCollection()::add);
        }
    }

    private final class TipCanvas extends ChartCanvas {
        TipCanvas() {
            super(null);
        }

        /** At once and beside the pointer, where JavaFX's own tooltip would come late and under it. */
        @Override
        public void setTooltip(@Nullable String text, double screenX, double screenY) {
            tip.setText(text);
            tip.setVisible(text != null);
            var at = getParent().screenToLocal(screenX, screenY);
            double width = Math.min(getWidth(), tip.prefWidth(-1));
            double height = tip.prefHeight(width);
            double x = at.getX() + 16 + width <= getWidth() ? at.getX() + 16 : at.getX() - 12 - width;
            double y = Math.min(at.getY() + 12, getLayoutY() + getHeight() - height);
            tip.resizeRelocate(Math.max(0, x), Math.max(0, y), width, height);
        }

        /** The bare wheel scrolls the page. */
        @Override
        protected void handleScroll(ScrollEvent event) {
            if (event.isShortcutDown()) {
                if (Math.abs(event.getDeltaY()) >= 1) {
                    super.handleScroll(event);
                }
                event.consume();
            }
        }
    }
}
