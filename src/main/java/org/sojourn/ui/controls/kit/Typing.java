package org.sojourn.ui.controls.kit;

import javafx.event.Event;
import javafx.event.EventType;

/** Fired by a field as its text changes, so that the recovery copy can hold what has not been committed yet. */
@SuppressWarnings("serial")
public final class Typing extends Event {
    public static final EventType<Typing> CHANGED = new EventType<>(Event.ANY, "TYPING");

    private final transient Runnable commit;

    /** @param commit makes the edit that the field's text stands for by then, if any, and leaves the field as it is */
    public Typing(Runnable commit) {
        super(CHANGED);
        this.commit = commit;
    }

    /** To be rehearsed, never run for real. */
    public Runnable commit() {
        return commit;
    }
}
