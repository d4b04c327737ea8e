package org.sojourn.ui.pages.report;

import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.core.model.setup.ReportSection;
import org.sojourn.core.model.setup.ReportSetup;
import org.sojourn.export.report.Cheers;
import org.sojourn.export.report.Contents;
import org.sojourn.ui.workspace.Document;

/** Reads and edits the report's set-up. */
final class ReportViewModel {
    private final Document document;

    ReportViewModel(Document document) {
        this.document = document;
    }

    String text(AuthorText passage) {
        return setup().text(passage);
    }

    void write(AuthorText passage, String text) {
        edit("Edit the report's text", setup -> setup.with(passage, text.strip()));
    }

    /** Whether the report will have it. */
    boolean isIncluded(ReportSection section) {
        return setup().includes(section) && lack(section).isEmpty();
    }

    boolean isLeftOut(ReportSection section) {
        return !setup().includes(section);
    }

    void include(ReportSection section, boolean included) {
        edit(
                included ? "Add a section to the report" : "Leave a section out of the report",
                setup -> setup.including(section, included));
    }

    /** Why there is nothing to put in it. */
    Optional<String> lack(ReportSection section) {
        return Contents.lack(document.project(), section);
    }

    String progress() {
        return setup().texts().size() + " of " + AuthorText.values().length + " passages written";
    }

    static String item(AuthorText passage) {
        return Cheers.numberOf(passage).map(number -> "CHEERS " + number).orElse("");
    }

    private ReportSetup setup() {
        return document.project().setups().report();
    }

    private void edit(String name, UnaryOperator<ReportSetup> change) {
        document.edit(
                name, project -> project.changeSetups(setups -> setups.withReport(change.apply(setups.report()))));
    }
}
