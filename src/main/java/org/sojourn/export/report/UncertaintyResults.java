package org.sojourn.export.report;

import java.util.stream.Collectors;
import org.sojourn.core.analysis.information.Information;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.presentation.Phrases;
import org.sojourn.presentation.appraisal.InformationFigures;
import org.sojourn.presentation.psa.PsaResults;
import org.sojourn.presentation.psa.PsaSummary;
import org.sojourn.presentation.tornado.DsaResults;

/** The tornado, the PSA and the value of information. */
final class UncertaintyResults {

    private UncertaintyResults() {}

    static void tornado(Draft draft) {
        draft.take("DSA", draft.material().dsa()).ifPresent(dsa -> {
            draft.covers(Cheers.EFFECT_OF_UNCERTAINTY);
            DsaResults.write(dsa, draft);
        });
    }

    static void psa(Draft draft) {
        draft.take("PSA", draft.material().psa()).map(PsaResults::of).ifPresent(results -> {
            draft.covers(Cheers.EFFECT_OF_UNCERTAINTY);
            PsaSummary.write(results, draft);
        });
    }

    static void information(Draft draft) {
        Project project = draft.project();
        Checked<Information> run = draft.material()
                .psa()
                .then(psa -> Information.run(
                        psa,
                        project.setups().information(),
                        project.settings().wtp(),
                        draft.material().work()));
        draft.take("value of information", run).ifPresent(found -> {
            new InformationFigures(found).write(draft);
            if (found.evpi().value() > 0) {
                draft.note(project.setups().information().groups().stream()
                        .map(group -> group.name() + ": " + Phrases.listed(group.members()) + ".")
                        .collect(Collectors.joining(" ")));
            }
        });
    }
}
