package org.sojourn.ui.controls.kit;

import org.sojourn.ui.workspace.Workspace;

/** The edit behind a {@link DeathBox}. */
record DeathEdits(Workspace workspace) {
    /** Does nothing to a state that has since been deleted. */
    void mark(int state, boolean dead) {
        workspace.edit(
                dead ? "Mark as dead" : "Mark as alive",
                now -> state < now.states().size() ? now.changeState(state, old -> old.withDead(dead)) : now);
    }
}
