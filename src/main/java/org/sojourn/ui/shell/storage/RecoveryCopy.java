package org.sojourn.ui.shell.storage;

import java.util.UUID;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import org.sojourn.core.model.project.Project;
import org.sojourn.ui.workspace.Document;
import org.sojourn.ui.workspace.Tasks;

/** Keeps a copy of one document while it has unsaved changes, and removes it when it has none. */
public final class RecoveryCopy {
    private final String id = UUID.randomUUID().toString();
    private final Document document;
    private final SavedFile file;
    private final RecoveryFolder folder;
    private final Tasks writes;
    private final Executor afterAPause;
    private final Consumer<String> warn;
    private Runnable typing = () -> {};
    private boolean due;
    private boolean warned;
    private boolean closed;

    /**
     * Starts following the document.
     *
     * @param afterAPause runs things on the FX thread a little later. Further edits do not put the copy off.
     */
    public RecoveryCopy(
            Document document,
            SavedFile file,
            RecoveryFolder folder,
            Tasks writes,
            Executor afterAPause,
            Consumer<String> warn) {
        this.document = document;
        this.file = file;
        this.folder = folder;
        this.writes = writes;
        this.afterAPause = afterAPause;
        this.warn = warn;
        document.follow(project -> {
            if (document.unsaved().get()) {
                updateSoon();
            }
        });
        document.unsaved().addListener((property, was, unsaved) -> {
            if (unsaved) {
                updateSoon();
            } else {
                update(() -> {});
            }
        });
    }

    /** From now on the copy also holds the edit that this would make, which stands for text that is being typed. */
    public void include(Runnable commit) {
        typing = commit;
        updateSoon();
    }

    /** Takes over from a copy left by a crash, which goes only once this one is safely written. */
    public void replace(RecoveryFolder.Abandoned old) {
        update(() -> writes.run(() -> folder.delete(old.id()), deleted -> {}, this::failed));
    }

    /** The window has closed, with its changes saved or knowingly dropped. */
    public void close() {
        closed = true;
        update(() -> {});
    }

    private void updateSoon() {
        if (!due) {
            due = true;
            afterAPause.execute(() -> {
                due = false;
                update(() -> {});
            });
        }
    }

    private void update(Runnable then) {
        Project project = closed ? document.project() : document.rehearse(typing);
        Origin origin = file.origin().get();
        boolean needed = !closed && (document.unsaved().get() || !project.equals(document.project()));
        writes.run(
                () -> {
                    if (needed) {
                        folder.write(id, project, origin);
                    } else {
                        folder.delete(id);
                    }
                    return needed;
                },
                written -> then.run(),
                this::failed);
    }

    /** Said once, or the warning would come back after every edit. */
    private void failed(Throwable failure) {
        if (!warned) {
            warned = true;
            warn.accept("No recovery copy could be kept, so save often. " + FileFailure.explain(failure));
        }
    }
}
