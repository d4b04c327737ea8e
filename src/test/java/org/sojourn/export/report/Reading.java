package org.sojourn.export.report;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.core.model.setup.ReportSection;
import org.sojourn.core.model.setup.ReportSetup;
import org.sojourn.export.ExportSource;
import org.sojourn.export.report.document.Block;
import org.sojourn.export.report.document.Grid;
import org.sojourn.export.report.document.Report;

/** Finds things in a report. */
record Reading(Report report) {
    static Reading of(Project project) {
        return new Reading(Reports.of(ExportSource.of(project)).orElseThrow());
    }

    /** With only these of the sections that can be left out. */
    static Project only(Project project, ReportSection... sections) {
        Set<ReportSection> others = EnumSet.allOf(ReportSection.class);
        others.removeAll(List.of(sections));
        return project.changeSetups(setups ->
                setups.withReport(new ReportSetup(others, setups.report().texts())));
    }

    static Project writing(Project project, AuthorText passage, String text) {
        return project.changeSetups(setups -> setups.withReport(setups.report().with(passage, text)));
    }

    List<String> sections() {
        return report.contents().stream().map(Block.Heading::text).toList();
    }

    /** The paragraphs and lists, a line each. */
    String prose() {
        return Stream.concat(
                        report.all(Block.Paragraph.class).stream().map(Block.Paragraph::text),
                        report.all(Block.Bullets.class).stream().flatMap(list -> list.items().stream()))
                .collect(Collectors.joining("\n"));
    }

    /** Each as {@code cell | cell (aside) | cell}. */
    List<String> rows(String startOfCaption) {
        return report.all(Block.Table.class).stream()
                .map(Block.Table::grid)
                .filter(grid -> grid.caption().startsWith(startOfCaption))
                .flatMap(grid -> grid.rows().stream())
                .map(row -> row.stream().map(Reading::text).collect(Collectors.joining(" | ")))
                .toList();
    }

    private static String text(Grid.Entry entry) {
        return (entry.text() + (entry.aside().isEmpty() ? "" : " (" + entry.aside() + ")")).strip();
    }
}
