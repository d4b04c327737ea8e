package org.sojourn.ui.workspace;

import java.util.ArrayList;
import java.util.List;

/** A view-model whose views show all of it afresh whenever any of it changes. */
public abstract class Followed {
    private final List<Runnable> followers = new ArrayList<>();

    /** Calls back now, and whenever there may be something else to show. */
    public final void follow(Runnable follower) {
        followers.add(follower);
        follower.run();
    }

    protected final void tell() {
        List.copyOf(followers).forEach(Runnable::run);
    }
}
