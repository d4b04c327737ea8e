package org.sojourn.core.analysis.whatif;

import java.util.ArrayList;
import java.util.List;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.SensitivitySetup;

/** For each of some parameters, the values within its range at which the decision changes. */
public record Thresholds(Project project, List<OneWay> searches) {
    /** The points of the first scan. They run as one block, so fewer would be no quicker. */
    private static final int SCAN = 256;

    public static Checked<Thresholds> run(Model model, Work work) {
        Project project = model.project();
        SensitivitySetup setup = Sensitivity.filledIn(project);
        SetupReader reader = new SetupReader(project);
        Problems problems = reader.problems();
        Sensitivity.checkPoints(setup, problems);
        if (setup.thresholds().isEmpty()) {
            problems.error(
                    SensitivitySetup.THRESHOLDS,
                    "There is nothing to search. Add a parameter and its ends, or give some parameters a low and a high.");
        }
        List<Range> ranges = new ArrayList<>();
        for (int i = 0; i < setup.thresholds().size(); i++) {
            reader.range(setup.thresholds().get(i), SensitivitySetup.THRESHOLDS.entry(i))
                    .ifPresent(ranges::add);
        }
        if (problems.hasErrors()) {
            return problems.failure();
        }
        int points = project.type().isSimulated() ? setup.points() : SCAN;
        List<OneWay> searches = new ArrayList<>();
        work.share(
                        ranges.size(),
                        (i, own) -> OneWay.run(model, ranges.get(i), points, SensitivitySetup.THRESHOLDS.entry(i), own))
                .forEach(search -> problems.take(search).ifPresent(searches::add));
        return problems.around(new Thresholds(project, List.copyOf(searches)));
    }
}
