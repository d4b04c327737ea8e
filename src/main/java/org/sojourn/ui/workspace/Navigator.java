package org.sojourn.ui.workspace;

import org.sojourn.core.model.problem.Place;

/** What a page can ask of the window around it. */
public interface Navigator {
    /** Shows the page that edits the place, and selects it there. */
    void goTo(Place place);

    /** Shows the page of this title in the page list. */
    void goTo(String pageTitle);

    /** Gives the page in view the whole window, or brings back the menus, page list and answer. Escape does too. */
    void fillWindow(boolean fill);

    /** Says in a notification, for a few seconds, that something was done. */
    void announce(String message);
}
