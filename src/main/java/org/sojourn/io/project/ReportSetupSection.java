package org.sojourn.io.project;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.core.model.setup.ReportSection;
import org.sojourn.core.model.setup.ReportSetup;
import org.sojourn.io.json.Fields;
import org.sojourn.io.json.ObjectBuilder;

/** {@code report}. */
final class ReportSetupSection implements Section {
    @Override
    public Project read(Fields top, Project project) {
        return project.withSetups(project.setups()
                .withReport(top.object("report", Place.Part.REPORT, ReportSetupSection::report)
                        .orElse(ReportSetup.NONE)));
    }

    @Override
    public void write(Project project, ObjectBuilder top) {
        ReportSetup report = project.setups().report();
        ObjectBuilder texts = new ObjectBuilder();
        report.texts().forEach((passage, text) -> texts.text(passage.key(), text));
        top.object(
                "report",
                new ObjectBuilder()
                        .texts(
                                "leave_out",
                                report.leftOut().stream()
                                        .map(ReportSection::key)
                                        .toList())
                        .object("text", texts));
    }

    private static ReportSetup report(Fields fields) {
        return new ReportSetup(
                fields.list("leave_out", value -> value.choice(ReportSection.class)).stream()
                        .flatMap(Optional::stream)
                        .collect(Collectors.toSet()),
                fields.get("text")
                        .map(value -> value.object(ReportSetupSection::texts))
                        .orElse(Map.of()));
    }

    private static Map<AuthorText, String> texts(Fields fields) {
        return Stream.of(AuthorText.values())
                .collect(Collectors.toMap(passage -> passage, passage -> fields.text(passage.key())));
    }
}
