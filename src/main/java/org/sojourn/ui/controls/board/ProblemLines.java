package org.sojourn.ui.controls.board;

import java.util.List;
import java.util.regex.Pattern;
import javafx.scene.layout.VBox;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.ui.controls.kit.Ui;

/** The problems of the selected thing that none of its formula fields shows. It takes no room without any. */
public final class ProblemLines extends VBox {
    private static final Pattern SHOWN_BY_A_FIELD =
            Pattern.compile("(values|entry_values|set)\\..*|initial|inflow|curve|probability|log_odds|rate|time");

    private List<Problem> shown = List.of();

    public ProblemLines() {
        super(6);
        Ui.setShown(this, false);
    }

    public void show(List<Problem> problems) {
        List<Problem> own = problems.stream()
                .filter(problem ->
                        !SHOWN_BY_A_FIELD.matcher(problem.place().field()).matches())
                .toList();
        if (!own.equals(shown)) {
            shown = own;
            Ui.setShown(this, !own.isEmpty());
            getChildren()
                    .setAll(own.stream()
                            .map(problem -> Ui.problem(problem.message(), problem.isError()))
                            .toList());
        }
    }
}
