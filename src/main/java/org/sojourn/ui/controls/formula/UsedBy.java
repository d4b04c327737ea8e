package org.sojourn.ui.controls.formula;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.edit.Uses;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.controls.kit.Ui;
import org.sojourn.ui.workspace.Workspace;

/** Links to where a named thing is used, found in the background. */
public final class UsedBy extends VBox {
    private static final int MOST = 12;

    private record Use(Place place, String text) {}

    private final Workspace workspace;
    private final LiveValues.Asker asker;
    private final VBox none = new VBox(2);
    private @Nullable List<Use> shown;

    public UsedBy(Workspace workspace) {
        super(4);
        this.workspace = workspace;
        this.asker = LiveValues.asker(workspace);
    }

    public void show(Place thing) {
        show(thing, Ui.hint(thing.part() == Place.Part.STRATEGY ? "No formula names it." : "Nothing uses it yet."));
    }

    public void show(Place thing, Node... ifUnused) {
        none.getChildren().setAll(ifUnused);
        asker.search(
                project -> Uses.of(project, thing).stream()
                        .map(place -> new Use(place, PlaceText.of(project, place)))
                        .toList(),
                uses -> {
                    if (!uses.equals(shown)) {
                        shown = uses;
                        draw(uses, MOST);
                    }
                });
    }

    private void draw(List<Use> uses, int most) {
        getChildren().setAll(uses.stream().limit(most).map(use -> link(use)).toList());
        if (uses.isEmpty()) {
            getChildren().add(none);
        } else if (uses.size() > most) {
            getChildren()
                    .add(Ui.link("and " + Numbers.count(uses.size() - most) + " more…", () -> draw(uses, most + 100)));
        }
    }

    private Hyperlink link(Use use) {
        return Ui.wrapping(Ui.link(use.text(), () -> workspace.navigator().goTo(use.place())));
    }
}
