package org.sojourn.ui.pages.report;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.core.model.setup.ReportSection;
import org.sojourn.core.model.setup.ReportSetup;
import org.sojourn.export.report.Cheers;
import org.sojourn.export.report.Contents;
import org.sojourn.ui.controls.chart.Latest;
import org.sojourn.ui.workspace.Workspace;

/** Reads and edits the report's set-up. */
final class ReportViewModel {
    /** While it is false, the project is not followed. */
    final BooleanProperty inView = new SimpleBooleanProperty(true);

    private final Workspace workspace;
    private final ObjectProperty<Map<ReportSection, String>> lacks = new SimpleObjectProperty<>(Map.of());

    ReportViewModel(Workspace workspace) {
        this.workspace = workspace;
        // Whether anything is drawn is known only once the distributions are compiled.
        Latest latest = new Latest(workspace.tasks());
        workspace
                .document()
                .projectProperty()
                .when(inView)
                .subscribe(project -> latest.run(() -> lacksOf(project), lacks::set));
    }

    /** Runs now, and whenever what the page shows may have changed. */
    void follow(Runnable follower) {
        lacks.subscribe(follower);
        workspace.follow(project -> follower.run());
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
        String name = included ? "Add a section to the report" : "Leave a section out of the report";
        edit(name, setup -> setup.including(section, included));
    }

    /** Why there is nothing to put in it. */
    Optional<String> lack(ReportSection section) {
        return Optional.ofNullable(lacks.get().get(section));
    }

    String progress() {
        return setup().texts().size() + " of " + AuthorText.values().length + " passages written";
    }

    static String item(AuthorText passage) {
        return Cheers.numberOf(passage).map(number -> "CHEERS " + number).orElse("");
    }

    private ReportSetup setup() {
        return workspace.project().setups().report();
    }

    private void edit(String name, UnaryOperator<ReportSetup> change) {
        workspace.editSetups(name, setups -> setups.withReport(change.apply(setups.report())));
    }

    private static Map<ReportSection, String> lacksOf(Project project) {
        Map<ReportSection, String> found = new EnumMap<>(ReportSection.class);
        for (ReportSection section : ReportSection.values()) {
            Contents.lack(project, section).ifPresent(why -> found.put(section, why));
        }
        return found;
    }
}
