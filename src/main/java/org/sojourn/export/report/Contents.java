package org.sojourn.export.report;

import java.util.Optional;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.ReportSection;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.core.model.setup.Setups;
import org.sojourn.export.ExportSource;

/** Which sections a project has anything for. It runs nothing, so the window can ask after each edit. */
public final class Contents {
    private Contents() {}

    /** Why a section would be empty, in a sentence; nothing if it would not. */
    public static Optional<String> lack(Project project, ReportSection section) {
        Setups setups = project.setups();
        ExportSource material = ExportSource.of(project);
        return switch (section) {
            case SUMMARY, QUESTION, MODEL, METHODS, INPUTS, BASE_CASE, BREAKDOWNS, CHECKS, CHEERS -> Optional.empty();
            case CALIBRATION -> unless(!setups.calibration().targets().isEmpty(), "No target is set.");
            case TORNADO -> unless(material.hasRanges(), "No parameter has a range.");
            case SENSITIVITY ->
                unless(
                        hasCurve(setups.sensitivity())
                                || hasMap(setups.sensitivity())
                                || !setups.sensitivity().thresholds().isEmpty(),
                        "No parameter is chosen for one.");
            case PSA -> unless(material.hasUncertainty(), "No parameter has a distribution.");
            case VALUE_OF_INFORMATION ->
                unless(project.strategies().size() > 1, "There is no choice of strategy.")
                        .or(() -> lack(project, ReportSection.PSA));
            case SCENARIOS -> unless(!project.scenarios().isEmpty(), "There are no scenarios.");
            case SUBGROUPS -> unless(project.population() != null, "There is no population table.");
            case BUDGET_IMPACT -> unless(!setups.budget().years().isEmpty(), "No budget is set up.");
            case DISCUSSION ->
                unless(
                        setups.report().texts().keySet().stream()
                                .map(AuthorText::section)
                                .anyMatch(section::equals),
                        "It is not yet written.");
            case DATA -> unless(!project.tables().isEmpty(), "There are no tables.");
        };
    }

    static boolean hasCurve(SensitivitySetup setup) {
        return !setup.oneWay().equals(RangeSetup.NONE);
    }

    static boolean hasMap(SensitivitySetup setup) {
        return !setup.across().equals(RangeSetup.NONE) || !setup.up().equals(RangeSetup.NONE);
    }

    private static Optional<String> unless(boolean present, String lack) {
        return present ? Optional.empty() : Optional.of(lack);
    }
}
