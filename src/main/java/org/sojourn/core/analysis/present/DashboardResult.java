package org.sojourn.core.analysis.present;

import java.util.List;
import java.util.Optional;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.Sampler;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;

/**
 * The answer at one position of the dials: the base case and the PSA of the same variant.
 *
 * @param psa empty if nothing is drawn
 * @param caveats the distributions that a slider has switched off, or that do not follow it
 */
public record DashboardResult(BaseCase base, Optional<Psa> psa, List<Problem> caveats) {
    public static Checked<DashboardResult> run(Variant variant, Work work) {
        Project project = variant.project();
        return Model.compile(project).then(model -> BaseCase.run(model, work.silent())
                .then(base -> Sampler.of(project).then(sampler -> {
                    if (sampler.names().isEmpty()) {
                        return Checked.of(new DashboardResult(base, Optional.empty(), variant.psaWarnings()));
                    }
                    return Psa.run(model, work)
                            .map(psa -> new DashboardResult(base, Optional.of(psa), variant.psaWarnings()));
                })));
    }

    public Project project() {
        return base.project();
    }
}
