package org.sojourn.export;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.analysis.Dsa;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.psa.DrawRange;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.analysis.psa.PsaPart;
import org.sojourn.core.analysis.psa.Sampler;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;

/** What an export is made from: a project, and its analyses, each run once and only if asked for. For one thread. */
public final class ExportSource {
    private final Variant variant;
    private final Work work;
    private @Nullable Checked<Model> model;
    private @Nullable Checked<BaseCase> baseCase;
    private @Nullable Checked<Dsa> dsa;
    private @Nullable Checked<Psa> psa;

    public ExportSource(Variant variant, Work work) {
        this.variant = variant;
        this.work = work;
    }

    public static ExportSource of(Project project) {
        return new ExportSource(Variant.of(project), Work.onAllCores(Progress.NONE));
    }

    /** Saves running the PSA again; it must be this project's. */
    public ExportSource reusing(Psa finished) {
        psa = Checked.of(finished);
        return this;
    }

    public Project project() {
        return variant.project();
    }

    /** The distributions that a scenario or a replaced value has switched off. */
    public List<Problem> psaWarnings() {
        return variant.psaWarnings();
    }

    public Work work() {
        return work;
    }

    public Checked<Model> model() {
        if (model == null) {
            model = Model.compile(project());
        }
        return model;
    }

    public Checked<BaseCase> baseCase() {
        if (baseCase == null) {
            baseCase = model().then(compiled -> BaseCase.run(compiled, work));
        }
        return baseCase;
    }

    public boolean hasRanges() {
        return TableInputs.allParameters(project()).stream().anyMatch(Parameter::hasRange);
    }

    public Checked<Dsa> dsa() {
        if (dsa == null) {
            dsa = model().then(compiled -> Dsa.run(compiled, work));
        }
        return dsa;
    }

    /** Whether a PSA would have anything to draw; or a mistake in what it draws, which running it then reports. */
    public boolean hasUncertainty() {
        return Sampler.of(project())
                .value()
                .map(sampler -> !sampler.names().isEmpty())
                .orElse(true);
    }

    public Checked<Psa> psa() {
        if (psa == null) {
            psa = model().then(compiled -> PsaPart.run(project(), DrawRange.all(project()), work))
                    .then(part -> part.withWarnings(variant.psaWarnings()).finish());
        }
        return psa;
    }

    /** For exports that are worth having without it: an analysis that fails is left out, with a warning. */
    public static <T> Optional<T> ifItRuns(String analysis, Checked<T> result, Problems problems) {
        if (!result.failed()) {
            return problems.take(result);
        }
        Problem first = result.firstError();
        problems.warning(first.place(), "The " + analysis + " is left out. " + first.message());
        return Optional.empty();
    }
}
