package org.sojourn.ui.pages.diagram;

import java.util.function.IntConsumer;
import org.sojourn.ui.controls.kit.CommitField;

/** Fields for a count, such as a step. */
final class WholeNumberField {
    private WholeNumberField() {}

    /** Blank stands for 0. */
    static CommitField of(String name, String prompt, IntConsumer commit) {
        CommitField field =
                new CommitField(name, text -> commit.accept(text.isBlank() ? 0 : Integer.parseInt(text.strip())));
        field.setPromptText(prompt);
        field.setPrefColumnCount(4);
        return field.accepting(
                text -> text.isBlank() || text.strip().matches("[1-9][0-9]{0,5}"),
                "Write a whole number from 1 up, such as 2, or leave it blank.");
    }
}
