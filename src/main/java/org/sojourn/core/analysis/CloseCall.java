package org.sojourn.core.analysis;

import java.util.Comparator;
import java.util.Optional;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Remedy;
import org.sojourn.core.model.project.Project;

/**
 * A decision that a simulation's noise could turn: the best strategy leads another by less than two standard errors.
 *
 * @param lead in net monetary benefit a person
 * @param error the Monte Carlo standard error of the lead
 * @param suggestedPatients enough for a lead of this size to be three standard errors
 */
public record CloseCall(int best, int rival, double lead, double error, int suggestedPatients) {
    private static final double DOUBTFUL_ERRORS = 2;
    private static final double CLEAR_ERRORS = 3;
    private static final int MOST_SUGGESTED = 100_000_000;

    /** The closest one at the project's willingness to pay, if any. */
    public static Optional<CloseCall> in(BaseCase base) {
        double wtp = base.project().settings().wtp();
        int best = base.best();
        return base.noise().flatMap(noise -> base.incremental().entries().stream()
                .map(rival -> {
                    double lead = base.incremental().of(best).netMonetaryBenefit(wtp) - rival.netMonetaryBenefit(wtp);
                    double error = noise.extraNetBenefitError(best, rival.strategy(), wtp);
                    double needed = base.project().settings().patients() * Math.pow(CLEAR_ERRORS * error / lead, 2);
                    return new CloseCall(best, rival.strategy(), lead, error, roundedUp(needed));
                })
                .filter(call -> call.lead < DOUBTFUL_ERRORS * call.error)
                .min(Comparator.comparingDouble(call -> call.lead / call.error)));
    }

    /** To one significant digit. */
    private static int roundedUp(double patients) {
        double unit = Math.pow(10, Math.floor(Math.log10(Math.max(1, patients))));
        return patients < MOST_SUGGESTED ? (int) (Math.ceil(patients / unit) * unit) : MOST_SUGGESTED;
    }

    public Remedy.Change remedy() {
        return new Remedy.Change(
                "Simulate " + Numbers.count(suggestedPatients) + " patients",
                Setting.PATIENTS,
                Integer.toString(suggestedPatients));
    }

    Problem warning(Project project) {
        return Problem.warning(
                        Place.of(Setting.PATIENTS),
                        "Noise could change the decision: "
                                + project.strategies().get(best).name() + " leads "
                                + project.strategies().get(rival).name() + " by " + Numbers.brief(lead, 3)
                                + " in net benefit, with a Monte Carlo standard error of " + Numbers.brief(error, 3)
                                + ". Try "
                                + Numbers.count(suggestedPatients) + " patients.")
                .mendedBy(remedy());
    }
}
