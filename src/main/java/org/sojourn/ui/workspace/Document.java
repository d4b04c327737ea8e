package org.sojourn.ui.workspace;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.project.Project;

/** The project that a window edits, with its history. Used on the FX thread only. */
public final class Document {
    private static final int MOST_STEPS = 1000;

    private final ReadOnlyObjectWrapper<Project> project;
    private final ReadOnlyStringWrapper undoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoName = new ReadOnlyStringWrapper("");
    private final ReadOnlyBooleanWrapper unsaved = new ReadOnlyBooleanWrapper();
    private final Deque<Step> done = new ArrayDeque<>();
    private final Deque<Step> undone = new ArrayDeque<>();
    private @Nullable Project saved;
    private @Nullable Project rehearsed;

    /** An edit, and the project that taking it back (or making it again) leads to. */
    private record Step(String name, Project leadsTo) {}

    public Document(Project project) {
        this.project = new ReadOnlyObjectWrapper<>(project);
        this.saved = project;
    }

    public Project project() {
        return project.get();
    }

    public ReadOnlyObjectProperty<Project> projectProperty() {
        return project.getReadOnlyProperty();
    }

    /** Calls back with the project now, and again after each change. */
    public void follow(Consumer<Project> follower) {
        project.addListener((property, before, now) -> follower.accept(project()));
        follower.accept(project());
    }

    /**
     * Makes an edit that can be undone. One that changes nothing leaves no trace.
     *
     * @param name as it reads after "Undo", such as {@code Add state}
     */
    public void edit(String name, UnaryOperator<Project> change) {
        if (rehearsed != null) {
            rehearsed = change.apply(rehearsed);
            return;
        }
        Project changed = change.apply(project());
        if (changed.equals(project())) {
            return;
        }
        done.push(new Step(name, project()));
        if (done.size() > MOST_STEPS) {
            done.removeLast();
        }
        undone.clear();
        show(changed);
    }

    /** The project that an action's edits would lead to. They are not made, and no follower hears of them. */
    public Project rehearse(Runnable action) {
        rehearsed = project();
        try {
            action.run();
            return Objects.requireNonNull(rehearsed);
        } finally {
            rehearsed = null;
        }
    }

    /** While it is, whatever makes an edit must leave all else as it is too. */
    public boolean isRehearsing() {
        return rehearsed != null;
    }

    public void undo() {
        move(done, undone);
    }

    public void redo() {
        move(undone, done);
    }

    /** Blank when there is nothing to undo. */
    public ReadOnlyStringProperty undoName() {
        return undoName.getReadOnlyProperty();
    }

    /** Blank when there is nothing to redo. */
    public ReadOnlyStringProperty redoName() {
        return redoName.getReadOnlyProperty();
    }

    public ReadOnlyBooleanProperty unsaved() {
        return unsaved.getReadOnlyProperty();
    }

    /** Notes what the file now holds, which may be older than the project; null if no file holds anything. */
    public void markSaved(@Nullable Project written) {
        saved = written;
        unsaved.set(!project().equals(saved));
    }

    private void move(Deque<Step> from, Deque<Step> to) {
        Step step = from.poll();
        if (step != null) {
            to.push(new Step(step.name(), project()));
            show(step.leadsTo());
        }
    }

    private void show(Project next) {
        undoName.set(done.isEmpty() ? "" : done.element().name());
        redoName.set(undone.isEmpty() ? "" : undone.element().name());
        unsaved.set(!next.equals(saved));
        project.set(next);
    }
}
