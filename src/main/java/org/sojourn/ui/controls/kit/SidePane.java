package org.sojourn.ui.controls.kit;

import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.BorderPane;
import org.controlsfx.control.MasterDetailPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** A page beside its inspector, which the user can widen or close. */
public final class SidePane extends MasterDetailPane {
    private static final double NARROWEST = 300;

    private final Holder holder = new Holder();
    private final ToggleButton toggle = new ToggleButton("", new FontIcon(Feather.SIDEBAR));
    private boolean sized;

    /** The inspector's parent, by which it finds this pane even while that is closed. */
    final class Holder extends BorderPane {
        void open() {
            SidePane.this.open();
        }
    }

    SidePane(Node page) {
        setMasterNode(page);
        setDetailNode(holder);
        setAnimated(false);
        setFocusTraversable(false);
        setMinSize(0, 0);
        Ui.styled(toggle, "side-pane-toggle");
        toggle.setAccessibleText("Side pane");
        toggle.setTooltip(Ui.tooltip("Show or hide the side pane"));
        toggle.setSelected(true);
        toggle.selectedProperty().subscribe(this::update);
        update();
    }

    /** Opens it at once, so that a field in it can take the keyboard. */
    public void open() {
        if (!toggle.isSelected()) {
            toggle.setSelected(true);
            applyCss();
            layout();
        }
    }

    /** For the page's bar. It hides while there is no inspector. */
    Node toggle() {
        return toggle;
    }

    void setInspector(@Nullable Node inspector) {
        holder.setCenter(inspector);
        update();
    }

    /** The divider's position is a share of the width, where an inspector wants a number of pixels. */
    @Override
    protected void layoutChildren() {
        if (!sized && isShowDetailNode() && getWidth() > 0) {
            sized = true;
            holder.applyCss();
            holder.setMinWidth(NARROWEST);
            setDividerPosition(1 - holder.prefWidth(-1) / getWidth());
        }
        super.layoutChildren();
    }

    private void update() {
        boolean shown = holder.getCenter() != null && toggle.isSelected();
        sized &= shown;
        Ui.setShown(toggle, holder.getCenter() != null);
        setShowDetailNode(shown);
    }
}
