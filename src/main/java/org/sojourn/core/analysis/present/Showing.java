package org.sojourn.core.analysis.present;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.Sampler;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Checked;
import org.sojourn.core.model.Place;
import org.sojourn.core.model.Problem;
import org.sojourn.core.model.Project;

/**
 * The answer at one position of the dials: the base case and the PSA of the same variant.
 *
 * @param psa empty if nothing is drawn
 * @param caveats what the reader must know of the PSA, such as a distribution that a slider has switched off
 */
public record Showing(BaseCase base, Optional<Psa> psa, List<Problem> caveats) {
    public static Checked<Showing> run(Variant variant, Work work) {
        Project project = variant.project();
        return Model.compile(project).then(model -> BaseCase.run(
                        model, new Work(work.threads(), work.progress().silent()))
                .then(base -> Sampler.of(project).then(sampler -> {
                    if (sampler.names().isEmpty()) {
                        return Checked.of(new Showing(base, Optional.empty(), variant.psaWarnings()));
                    }
                    Checked<Psa> run = Psa.run(model, work);
                    List<Problem> caveats = Stream.concat(
                                    variant.psaWarnings().stream(),
                                    run.problems().stream()
                                            .filter(problem -> problem.place().part() == Place.Part.PSA))
                            .toList();
                    return run.map(psa -> new Showing(base, Optional.of(psa), caveats));
                })));
    }

    public Project project() {
        return base.project();
    }
}
