package org.sojourn.core.analysis.checks;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.run.Breakdown;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;

/** The check that a cohort with trackers and the microsimulation of the same file differ only by the patients' noise. */
final class OtherType {
    /** With many strategies, a lower limit would often be passed by chance. */
    private static final double MOST_ERRORS = 4;

    /** With fewer, rare events make the standard errors themselves unreliable. */
    private static final int FEWEST_PATIENTS = 10_000;

    private OtherType() {}

    /** Empty for a project that is not both. */
    static Optional<Verdict> check(BaseCase base, Work work) {
        Project project = base.project();
        Project asCohort = project.withType(ModelType.COHORT);
        if (!asCohort.remembers()
                || (project.type() != ModelType.COHORT && project.type() != ModelType.MICROSIMULATION)) {
            return Optional.empty();
        }
        Checked<BaseCase> cohort = BaseCase.run(asCohort, work);
        if (cohort.failed()) {
            return Optional.of(Verdict.untried("as a cohort", cohort));
        }
        int patients = Math.max(FEWEST_PATIENTS, project.settings().patients());
        Checked<BaseCase> simulated = BaseCase.run(
                project.withType(ModelType.MICROSIMULATION).withSetting(Setting.PATIENTS, Integer.toString(patients)),
                work);
        return Optional.of(
                simulated.failed()
                        ? Verdict.untried("as a microsimulation", simulated)
                        : compared(cohort.orElseThrow(), simulated.orElseThrow(), patients));
    }

    private static Verdict compared(BaseCase cohort, BaseCase simulated, int patients) {
        Project project = cohort.project();
        double largest = 0;
        String where = "";
        for (int strategy = 0; strategy < project.strategies().size(); strategy++) {
            for (int outcome = 0; outcome < project.outcomes().size(); outcome++) {
                ToDoubleFunction<BaseCase> total = totalOf(strategy, outcome);
                double exact = total.applyAsDouble(cohort);
                double found = total.applyAsDouble(simulated);
                // An event too rare for any patient to have had leaves no standard error to judge by.
                double error = simulated.errorOf(total);
                if (Verdict.differ(exact, found, 0)
                        && Verdict.differ(found, found + error, 0)
                        && Math.abs(found - exact) / error > largest) {
                    largest = Math.abs(found - exact) / error;
                    where = " The largest gap is in "
                            + project.outcomes().get(outcome).title() + " under " + project.strategyTitle(strategy)
                            + ": "
                            + Numbers.brief(exact) + " against " + Numbers.brief(found) + ", or "
                            + Numbers.brief(Math.round(10 * largest) / 10.0)
                            + " standard errors; the limit is " + Numbers.brief(MOST_ERRORS) + ".";
                }
            }
        }
        String detail = "Every outcome of the cohort was compared with that of " + Numbers.count(patients)
                + " simulated patients." + where;
        return (largest <= MOST_ERRORS
                        ? Verdict.passed(detail)
                        : Verdict.failed(detail + " Rare events can do this: simulate more patients."))
                .with("standard_errors", largest);
    }

    private static ToDoubleFunction<BaseCase> totalOf(int strategy, int outcome) {
        return run -> run.breakdown(strategy).total(outcome, Breakdown.Basis.DISCOUNTED);
    }
}
