package org.sojourn.core.analysis.traps;

import java.util.List;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.BaseValues;

/** Looks for every {@link Trap}. It passes over what is broken, which is reported elsewhere. */
public final class Traps {
    private Traps() {}

    public static List<Problem> in(Project project) {
        Problems problems = new Problems();
        BaseValues base = BaseValues.of(project);
        if (project.type().hasStates()) {
            OneOffs.warn(base, problems);
            Deaths.warn(base, problems);
        }
        if (project.type().hasTransitions()) {
            StayLimits.warn(base, problems);
            YearlyRisks.warn(base, problems);
            Reach.warn(project, problems);
            RescaledExits.warn(base, problems);
        }
        if (project.type() == ModelType.INDIVIDUAL) {
            HeldValues.warn(base, problems);
        }
        FormulaTraps.warn(base, problems);
        Harms.warn(base, problems);
        ParameterTraps.warn(base, problems);
        JointCentres.warn(base, problems);
        return problems.toList();
    }
}
