package org.sojourn.export.report;

import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.checks.Audit;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Alike;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.AuthorText;
import org.sojourn.core.model.setup.ReportSection;
import org.sojourn.export.ExportSource;
import org.sojourn.export.report.document.Report;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.presentation.appraisal.CheckTable;

/** How far a report can be trusted: its checks, its warnings, and what it was made from. */
final class Closing {
    private static final int SHORT_HASH = 12;

    private Closing() {}

    static void checks(Draft draft) {
        ExportSource material = draft.material();
        // Draws that the window made may be older than the checks' limits.
        Function<Work, Checked<Psa>> draws = unused ->
                material.psa().then(psa -> psa.all().under(draft.project()).finish());
        draft.run("set of checks", (model, work) -> Audit.run(model, draft.display()::money, draws, work))
                .ifPresent(audit -> CheckTable.write(audit, draft));
    }

    static void warnings(Draft draft) {
        List<Problem> problems = Alike.among(draft.warnings().toList()).stream()
                .map(alike -> alike.counted(place -> Titles.place(draft.project(), place)))
                .toList();
        draft.heading("Warnings");
        if (problems.isEmpty()) {
            draft.text("The model and the analyses in this report gave no warnings.");
        } else {
            draft.forSummary("The model and its analyses gave " + Numbers.count(problems.size(), "warning")
                    + ", to be read with these results.");
            draft.bullets(problems.stream()
                    .map(problem -> Words.problem(draft.project(), problem))
                    .toList());
        }
    }

    static void provenance(Draft draft) {
        Project project = draft.project();
        draft.heading("About this report");
        draft.text(
                "The numbers, and the sentences that state them, were written by " + software()
                        + " from the project whose SHA-256 hash is under the title.",
                "It is the hash of the project file as Sojourn saves it, so any edit gives another. The same file and version give the same results.");
        List<String> missing = new ArrayList<>();
        for (ReportSection section : ReportSection.values()) {
            Contents.lack(project, section)
                    .or(() -> project.setups().report().includes(section)
                            ? Optional.empty()
                            : Optional.of("The author left it out."))
                    .ifPresent(why -> missing.add(section.title() + ". " + why));
        }
        if (!missing.isEmpty()) {
            draft.text("These sections are not in the report:");
            draft.bullets(missing);
        }
    }

    static List<Report.Fact> facts(Project project) {
        return Stream.of(
                        new Report.Fact("Authors", project.setups().report().text(AuthorText.AUTHORS)),
                        new Report.Fact("Made with", software()),
                        new Report.Fact(
                                "Random seed", Long.toString(project.psa().seed())),
                        new Report.Fact("Project SHA-256", hash(project)))
                .filter(fact -> !fact.text().isBlank())
                .toList();
    }

    static String footer(Project project) {
        return software() + " · seed " + project.psa().seed() + " · project "
                + hash(project).substring(0, SHORT_HASH);
    }

    private static String software() {
        return "Sojourn "
                + Objects.requireNonNullElse(Closing.class.getPackage().getImplementationVersion(), "(unpackaged)");
    }

    private static String hash(Project project) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256")
                            .digest(ProjectFiles.toJson(project).getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException impossible) {
            throw new IllegalStateException("Every Java has SHA-256", impossible);
        }
    }
}
