package org.sojourn.ui.controls.chart;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Point2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.sojourn.presentation.ChartStyle;
import org.sojourn.presentation.chart.Pictures;
import org.sojourn.presentation.chart.Plot;
import org.sojourn.presentation.chart.PlotPainter;
import org.sojourn.presentation.chart.Projection;
import org.sojourn.presentation.chart.Viewport;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** The picture of a plot, drawn in the background at the screen's density, with its tooltip and zoom. */
final class ChartCanvas extends Region {
    private static final double MOST_PIXELS = 8000;

    /** All that a picture depends on. */
    private record Order(PlotPainter painter, double width, double height, double scale) {}

    private record Drawn(Order order, Image image, Projection projection) {}

    private final Workspace workspace;
    private final Latest drawing;
    private final ImageView picture = new ImageView();
    private final Label tip = Ui.label("", "chart-tip");
    private final Rectangle band = Ui.styled(new Rectangle(), "chart-band");
    private final ObjectProperty<@Nullable Viewport> zoom = new SimpleObjectProperty<>();
    private final ObservableValue<Number> density = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(Window::renderScaleXProperty)
            .orElse(1);
    private @Nullable Plot plot;
    private @Nullable Viewport whole;
    private @Nullable Order ordered;
    private @Nullable Drawn drawn;
    private Point2D pressed = Point2D.ZERO;

    ChartCanvas(Workspace workspace) {
        this.workspace = workspace;
        this.drawing = new Latest(workspace.tasks());
        getStyleClass().add("chart-canvas");
        setFocusTraversable(true);
        setAccessibleRole(AccessibleRole.IMAGE_VIEW);
        setAccessibleHelp("Plus and minus zoom, the arrow keys move, and 0 shows it all.");
        getChildren().addAll(picture, band, tip);
        getChildren().forEach(child -> child.setManaged(false));
        tip.setMouseTransparent(true);
        tip.setVisible(false);
        band.setVisible(false);
        zoom.addListener(changed -> redraw());
        density.addListener((property, before, now) -> redraw());
        workspace.theme().addListener((property, before, now) -> redraw());
        sceneProperty().addListener(changed -> requestLayout());
        listen();
    }

    /** The zoom is kept for as long as the axes cover the same ground. */
    void show(Plot next) {
        Viewport before = whole;
        plot = next;
        whole = next.whole();
        tip.setVisible(false);
        if (!whole.equals(before)) {
            zoom.set(null);
        }
        redraw();
    }

    /** Null while all of the chart is in view. */
    ObjectProperty<@Nullable Viewport> zoom() {
        return zoom;
    }

    void zoomBy(double factor) {
        view().ifPresent(view -> zoomAbout(factor, (view.left() + view.right()) / 2, (view.bottom() + view.top()) / 2));
    }

    Optional<Viewport> view() {
        return Optional.ofNullable(zoom.get() == null ? whole : zoom.get());
    }

    @Override
    protected void layoutChildren() {
        redraw();
    }

    @Override
    protected double computePrefWidth(double height) {
        return 360;
    }

    @Override
    protected double computePrefHeight(double width) {
        return 260;
    }

    private void redraw() {
        Viewport view = view().orElse(null);
        if (plot == null || view == null || getScene() == null || getWidth() < 40 || getHeight() < 40) {
            return;
        }
        double scale = Math.min(density.getValue().doubleValue(), MOST_PIXELS / Math.max(getWidth(), getHeight()));
        ChartStyle style = ChartStyle.of(workspace.theme().getValue().isDark());
        Order order = new Order(new PlotPainter(plot, style, view), getWidth(), getHeight(), scale);
        if (!order.equals(ordered)) {
            ordered = order;
            drawing.run(() -> draw(order), this::present);
        }
    }

    private static Drawn draw(Order order) {
        AtomicReference<Projection> projection = new AtomicReference<>();
        Image image = Saving.toFx(Pictures.image(
                (graphics, width, height) -> projection.set(order.painter().paint(graphics, width, height)),
                order.width(),
                order.height(),
                order.scale()));
        return new Drawn(order, image, Objects.requireNonNull(projection.get()));
    }

    private void present(Drawn next) {
        drawn = next;
        picture.setImage(next.image());
        picture.setFitWidth(next.image().getWidth() / next.order().scale());
        picture.setFitHeight(next.image().getHeight() / next.order().scale());
    }

    private void listen() {
        setOnMouseMoved(this::showTip);
        setOnMouseExited(event -> tip.setVisible(false));
        setOnMousePressed(event -> {
            requestFocus();
            pressed = new Point2D(event.getX(), event.getY());
            event.consume(); // Or the scroll pane around it would take the focus.
        });
        setOnMouseDragged(this::stretchBand);
        setOnMouseReleased(event -> zoomToBand());
        setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                zoom.set(null);
            }
        });
        setOnScroll(event -> {
            if (event.isShortcutDown() && event.getDeltaY() != 0 && drawn != null) {
                zoomAbout(
                        event.getDeltaY() > 0 ? 0.8 : 1.25,
                        drawn.projection().valueX(event.getX()),
                        drawn.projection().valueY(event.getY()));
                event.consume();
            }
        });
        setOnKeyPressed(this::onKey);
    }

    private void onKey(KeyEvent event) {
        Viewport view = zoom.get();
        double up = drawn != null && drawn.projection().runsDown() ? -0.2 : 0.2;
        if (event.isShortcutDown() || (view == null && event.getCode().isArrowKey())) {
            return;
        }
        switch (event.getCode()) {
            case PLUS, ADD, EQUALS -> zoomBy(0.7);
            case MINUS, SUBTRACT -> zoomBy(1 / 0.7);
            case DIGIT0, NUMPAD0, ESCAPE -> zoom.set(null);
            case LEFT -> move(-0.2, 0);
            case RIGHT -> move(0.2, 0);
            case UP -> move(0, up);
            case DOWN -> move(0, -up);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void move(double across, double up) {
        view().ifPresent(view -> zoomTo(view.moved(across, up)));
    }

    private void zoomAbout(double factor, double x, double y) {
        view().ifPresent(view -> zoomTo(view.scaled(factor, x, y)));
    }

    private void zoomTo(Viewport view) {
        if (whole != null && view.isDrawable()) {
            Viewport inside = view.within(whole);
            zoom.set(inside.equals(whole) ? null : inside);
        }
    }

    private void stretchBand(MouseEvent event) {
        if (event.getButton() == MouseButton.PRIMARY) {
            double x = Math.max(0, Math.min(getWidth(), event.getX()));
            double y = Math.max(0, Math.min(getHeight(), event.getY()));
            band.setX(Math.min(pressed.getX(), x));
            band.setY(Math.min(pressed.getY(), y));
            band.setWidth(Math.abs(x - pressed.getX()));
            band.setHeight(Math.abs(y - pressed.getY()));
            band.setVisible(true);
            tip.setVisible(false);
        }
    }

    private void zoomToBand() {
        if (band.isVisible() && drawn != null && band.getWidth() > 8 && band.getHeight() > 8) {
            zoomTo(drawn.projection()
                    .between(band.getX(), band.getY(), band.getX() + band.getWidth(), band.getY() + band.getHeight()));
        }
        band.setVisible(false);
    }

    private void showTip(MouseEvent event) {
        String text = drawn == null
                ? ""
                : drawn.order()
                        .painter()
                        .plot()
                        .tip(drawn.projection(), event.getX(), event.getY())
                        .orElse("");
        tip.setText(text);
        tip.setVisible(!text.isEmpty());
        double width = Math.min(getWidth(), tip.prefWidth(-1));
        double height = tip.prefHeight(width);
        double x = event.getX() + 16 + width <= getWidth() ? event.getX() + 16 : event.getX() - 12 - width;
        tip.resizeRelocate(
                Math.max(0, x), Math.max(0, Math.min(event.getY() + 12, getHeight() - height)), width, height);
    }
}
