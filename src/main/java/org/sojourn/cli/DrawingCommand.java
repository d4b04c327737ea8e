package org.sojourn.cli;

import org.jspecify.annotations.Nullable;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import picocli.CommandLine.Option;

/** A command that reads its answer off a PSA, at one willingness to pay. */
abstract class DrawingCommand<T> extends ModelCommand<T> {
    @Option(names = "--draws", paramLabel = "N", description = "How many draws; the project's number by default.")
    @Nullable
    Integer draws;

    @Option(names = "--wtp", paramLabel = "AMOUNT", description = "The willingness to pay; the project's by default.")
    @Nullable
    Double wtp;

    /** The variant's project has the draws and the willingness to pay that were asked for. */
    abstract Checked<T> computeWith(Variant variant, Work work);

    @Override
    void checkUsage() {
        requireFromOne("--draws", draws);
        if (wtp != null && !(Double.isFinite(wtp) && wtp >= 0)) {
            throw wrongUsage("--wtp takes an amount of 0 or more, not " + Numbers.brief(wtp) + ".");
        }
    }

    @Override
    final Project withOptions(Project given) {
        Project project = withDraws(super.withOptions(given), draws);
        return wtp == null ? project : project.withSetting(Setting.WTP, Numbers.exact(wtp));
    }

    @Override
    final Checked<T> compute(Variant variant, Work work) {
        return Checked.of(variant, variant.psaWarnings()).then(asked -> computeWith(asked, work));
    }

    static Checked<Psa> psa(Project project, Work work) {
        return Model.compile(project).then(model -> Psa.run(model, work));
    }
}
