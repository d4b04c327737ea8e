package org.sojourn.export.report;

import java.util.function.Consumer;
import org.sojourn.core.analysis.whatif.Calibration;
import org.sojourn.core.analysis.whatif.Subgroups;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.ReportSection;
import org.sojourn.export.Export;
import org.sojourn.export.ExportSource;
import org.sojourn.export.report.document.HtmlWriter;
import org.sojourn.export.report.document.Report;
import org.sojourn.export.report.document.WordWriter;
import org.sojourn.presentation.whatif.CalibrationFigures;
import org.sojourn.presentation.whatif.SpreadFigures;

/** Puts a project's report together. A model that does not run has none; any other analysis may fail alone. */
public final class Reports {
    private Reports() {}

    public static Checked<Export> html(ExportSource material) {
        return of(material).map(report -> Export.ofText(HtmlWriter.write(report, material.work())));
    }

    public static Checked<Export> word(ExportSource material) {
        return of(material).map(report -> {
            byte[] file = WordWriter.write(report, material.work());
            return Export.of(out -> out.write(file));
        });
    }

    public static Checked<Report> of(ExportSource material) {
        return material.baseCase().then(base -> {
            Draft draft = new Draft(material, base);
            Project project = material.project();
            for (ReportSection section : ReportSection.values()) {
                if (section == ReportSection.DISCUSSION) {
                    Closing.warnings(draft);
                } else if (section == ReportSection.CHEERS) {
                    Closing.provenance(draft);
                }
                if (project.setups().report().includes(section)
                        && Contents.lack(project, section).isEmpty()) {
                    draft.section(section, writer(section));
                }
            }
            String title = project.title().isBlank() ? "Untitled model" : project.title();
            Report report = new Report(
                    title, Opening.subtitle(project), Closing.facts(project), Closing.footer(project), draft.finish());
            return draft.failures().around(report);
        });
    }

    private static Consumer<Draft> writer(ReportSection section) {
        return switch (section) {
            case SUMMARY -> Opening::summary;
            case QUESTION -> Opening::question;
            case MODEL -> Structure::write;
            case METHODS -> Methods::write;
            case INPUTS -> Inputs::write;
            case CALIBRATION ->
                draft -> draft.run("calibration", Calibration::run)
                        .ifPresent(fit -> CalibrationFigures.write(fit, draft));
            case BASE_CASE -> MainResults::baseCase;
            case BREAKDOWNS -> MainResults::breakdowns;
            case TORNADO -> MainResults::tornado;
            case SENSITIVITY -> WhatIfResults::sensitivity;
            case PSA -> MainResults::psa;
            case VALUE_OF_INFORMATION -> MainResults::information;
            case SCENARIOS -> WhatIfResults::scenarios;
            case SUBGROUPS -> draft -> SpreadFigures.write(Subgroups.of(draft.base()), draft);
            case BUDGET_IMPACT -> WhatIfResults::budget;
            case CHECKS -> Closing::checks;
            case DISCUSSION -> draft -> draft.passages(section);
            case DATA -> DataAppendix::write;
            case CHEERS -> Cheers::write;
        };
    }
}
