package org.sojourn.ui.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.project.Project;

class DocumentTest {
    private static final Project FIRST = Project.empty(ModelType.COHORT);

    private final Document document = new Document(FIRST);

    @Test
    void undoAndRedoGoByNameAndUnsavedIsAComparison() {
        document.edit("Change title", project -> project.withTitle("a"));
        document.edit("Change nothing", project -> project.withTitle("a"));
        assertThat(document.undoName().get()).isEqualTo("Change title");
        assertThat(document.unsaved().get()).isTrue();

        document.undo();
        assertThat(document.undoName().get()).isEmpty();
        assertThat(document.redoName().get()).isEqualTo("Change title");
        assertThat(document.unsaved().get()).isFalse();

        document.edit("Other", project -> project.withTitle("b"));
        assertThat(document.redoName().get()).isEmpty();
    }

    @Test
    void anyRunOfStepsUndoesToTheFirstProjectAndRedoesToTheLast() {
        Random random = new Random(7);
        for (int i = 0; i < 500; i++) {
            String title = "t" + random.nextInt(4);
            switch (random.nextInt(5)) {
                case 0 -> document.undo();
                case 1 -> document.redo();
                case 2 -> document.edit("Edit", project -> project.withDescription(title));
                default -> document.edit("Retitle", project -> project.withTitle(title));
            }
        }
        Project last = document.project();
        int steps = 0;
        for (; !document.undoName().get().isEmpty(); steps++) {
            document.undo();
        }
        assertThat(steps).isGreaterThan(50);
        assertThat(document.project()).isEqualTo(FIRST);
        IntStream.range(0, steps).forEach(step -> document.redo());
        assertThat(document.project()).isEqualTo(last);
    }
}
