package org.sojourn.ui.testing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.sojourn.ui.workspace.Dialogs;

/** Answers dialogs from a script, and keeps what they said. A question with no answer waiting is cancelled. */
public final class FakeDialogs implements Dialogs {
    private final Queue<Path> files = new ConcurrentLinkedQueue<>();
    private final Queue<String> answers = new ConcurrentLinkedQueue<>();
    private final List<String> said = new CopyOnWriteArrayList<>();

    /** The next file chooser picks this. */
    public void willChoose(Path file) {
        files.add(file);
    }

    /** The next question gets the button with this text. */
    public void willAnswer(String button) {
        answers.add(button);
    }

    /** Each question and message so far, as its headline, a new line and its detail. */
    public List<String> said() {
        return said;
    }

    @Override
    public Optional<Path> chooseFileToOpen(String title, FileKind... kinds) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> chooseFileToSave(String title, String suggestedName, FileKind... kinds) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<String> choose(String question, String detail, String... buttons) {
        said.add(question + "\n" + detail);
        String answer = answers.poll();
        if (answer != null && !List.of(buttons).contains(answer)) {
            throw new AssertionError("No button says " + answer + " among " + List.of(buttons));
        }
        return Optional.ofNullable(answer);
    }

    @Override
    public void showError(String headline, String detail) {
        said.add(headline + "\n" + detail);
    }

    @Override
    public void showInformation(String headline, String detail) {
        said.add(headline + "\n" + detail);
    }
}
