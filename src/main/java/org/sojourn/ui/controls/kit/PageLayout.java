package org.sojourn.ui.controls.kit;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.Node;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** The usual page: a bar with tabs on the left and tools on the right, the content below, and perhaps an inspector. */
public class PageLayout extends BorderPane {
    private final HBox tabs = Ui.styled(new HBox(), "page-tabs");
    private final HBox tools = Ui.styled(new HBox(), "page-tools");
    private final BorderPane body = new BorderPane();
    private final SidePane sidePane = new SidePane(body);
    private final ToggleGroup group = new ToggleGroup();
    private final ReadOnlyStringWrapper selectedTab = new ReadOnlyStringWrapper("");

    /** A page whose content comes with its {@link #addTab tabs}. */
    public PageLayout() {
        tabs.setMinWidth(USE_PREF_SIZE);
        body.setTop(Ui.styled(new HBox(tabs, Ui.spacer(), tools, sidePane.toggle()), "page-bar"));
        body.setMinSize(0, 0);
        setCenter(sidePane);
    }

    /** A page without tabs. */
    public PageLayout(String title, Node content) {
        this();
        setContent(title, content);
    }

    /** What a page that extends this shows. */
    public final Node view() {
        return this;
    }

    /** In place of tabs. */
    public final void setContent(String title, Node content) {
        tabs.getChildren().add(Ui.label(title, "page-title"));
        setContent(content);
    }

    /** Selects a tab and lays it out, as until then nothing in its inspector can take the keyboard. */
    public void openTab(String title) {
        selectTab(title);
        applyCss();
        layout();
    }

    /** The first tab is selected at once. The others' content is built when first shown. */
    public PageLayout addTab(String title, Supplier<? extends Node> content) {
        ToggleButton tab = new ToggleButton(title) {
            private @Nullable Node built;

            @Override
            public void fire() {
                setSelected(true);
                if (built == null) {
                    built = content.get();
                }
                setContent(built);
                selectedTab.set(title);
            }
        };
        tab.setMnemonicParsing(false);
        tab.getStyleClass().setAll("page-tab");
        tab.setToggleGroup(group);
        // The arrow keys select a toggle without firing it.
        tab.selectedProperty().addListener((property, was, selected) -> {
            if (selected) {
                tab.fire();
            }
        });
        tabs.getChildren().add(tab);
        tab.setSelected(group.getToggles().size() == 1);
        return this;
    }

    public void selectTab(String title) {
        for (Node node : tabs.getChildren()) {
            if (node instanceof ToggleButton tab && tab.getText().equals(title)) {
                tab.setSelected(true);
            }
        }
    }

    /** Hides a tab, or brings it back. If it was selected, the first that still shows takes over. */
    public void setTabShown(String title, boolean shown) {
        List<ToggleButton> all =
                group.getToggles().stream().map(ToggleButton.class::cast).toList();
        all.stream().filter(tab -> tab.getText().equals(title)).forEach(tab -> Ui.setShown(tab, shown));
        if (!shown && title.equals(selectedTab.get())) {
            all.stream().filter(Node::isVisible).findFirst().ifPresent(ToggleButton::fire);
        }
    }

    public ReadOnlyStringProperty selectedTab() {
        return selectedTab.getReadOnlyProperty();
    }

    public PageLayout addTools(Node... more) {
        tools.getChildren().addAll(more);
        return this;
    }

    public void setContent(Node content) {
        body.setCenter(content);
    }

    /** What lies under the content, such as a time slider. */
    public void setFooter(@Nullable Node footer) {
        body.setBottom(footer);
    }

    public void setInspector(@Nullable Node inspector) {
        sidePane.setInspector(inspector);
    }
}
