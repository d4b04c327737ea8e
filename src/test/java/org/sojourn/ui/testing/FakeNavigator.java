package org.sojourn.ui.testing;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.model.problem.Place;
import org.sojourn.ui.workspace.Navigator;

/** Keeps what a view-model asked of the window. */
public final class FakeNavigator implements Navigator {
    /** Places, page titles, messages and whether to fill the window, in the order asked. */
    public final List<Object> asked = new ArrayList<>();

    @Override
    public void goTo(Place place) {
        asked.add(place);
    }

    @Override
    public void goTo(String pageTitle) {
        asked.add(pageTitle);
    }

    @Override
    public void fillWindow(boolean fill) {
        asked.add(fill);
    }

    @Override
    public void announce(String message) {
        asked.add(message);
    }
}
