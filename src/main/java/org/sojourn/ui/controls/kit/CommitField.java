package org.sojourn.ui.controls.kit;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.text.TypedNumber;
import org.sojourn.ui.workspace.Workspace;

/** A line of text that takes effect on Enter or on leaving it. Escape brings back what was there. */
public final class CommitField extends TextField {
    private final Committer committer;

    /** @param name what a screen reader calls it */
    public CommitField(String name, Consumer<String> commit) {
        committer = new Committer(this, name, commit);
        setOnAction(event -> committer.commit());
    }

    /** Shows the project's value, unless that is unchanged and the user is typing over it. */
    public void show(String value) {
        committer.show(value);
    }

    /** Text for which the check gives a message is not committed: the field turns red and the message is shown. */
    public CommitField checkedBy(Function<String, Optional<String>> check) {
        committer.setCheck(check);
        return this;
    }

    /** As {@link #checkedBy}, where there is only one thing to say. */
    public CommitField accepting(Predicate<String> test, String otherwise) {
        return checkedBy(text -> test.test(text) ? Optional.empty() : Optional.of(otherwise));
    }

    /** For a field that sets something other than the project, and so cannot be rehearsed for the recovery copy. */
    public CommitField outsideProject() {
        committer.setOutsideProject();
        return this;
    }

    /** A text field drops tabs and line ends, which would run two pasted cells together into one wrong number. */
    @Override
    public void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text != null) {
            replaceSelection(text.replaceAll("^[\\t\\v]+|[\\t\\v]+$", "")
                    .replaceAll("(?<=\\d) *[\\t\\v]\\s*(?=\\d)", "; ")
                    .replaceAll("[\\t\\v]+", " "));
        }
    }

    /** A field whose text stands for a value. Text that cannot be read is refused with the objection. */
    public static <T> CommitField reading(
            String name, Function<String, Optional<T>> read, String objection, Consumer<T> commit) {
        return new CommitField(name, text -> read.apply(text).ifPresent(commit))
                .accepting(text -> read.apply(text).isPresent(), objection);
    }

    /** A field for a whole number from {@code least} to {@code most}. */
    public static CommitField count(String name, int least, int most, Consumer<Integer> commit) {
        String objection = "Type a whole number from " + least + " to " + Numbers.count(most) + ".";
        CommitField field =
                reading(name, text -> TypedNumber.whole(text, least, most).map(Long::intValue), objection, commit);
        field.setPrefColumnCount(4);
        return field;
    }

    /** Shows a part of the project from now on. */
    public CommitField showing(Workspace workspace, Function<Project, String> value) {
        workspace.follow(project -> show(value.apply(project)));
        return this;
    }
}
