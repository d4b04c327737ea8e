package org.sojourn.export.r;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.syntax.Expr;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.export.ExportSource;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.testing.Projects;

/** Rscript against Sojourn, for every worked case that runs, every sample, and models that use what those do not. */
class RScriptCasesTest {
    @TempDir
    Path folder;

    @BeforeAll
    static void needsR() {
        RProcess.requireR();
    }

    static List<Named<Project>> projects() throws IOException {
        List<Named<Project>> projects = new ArrayList<>();
        for (String place : List.of("src/test/resources/export/r", "src/test/resources/cases", "sample-projects")) {
            try (Stream<Path> files = Files.list(Path.of(place))) {
                files.filter(file -> file.toString().endsWith(ProjectFiles.EXTENSION)
                                && !file.toString().contains("-bad-")
                                // R takes minutes over its hundred combinations of levels.
                                && !file.toString().contains("anticoagulants"))
                        .sorted()
                        .forEach(file -> projects.add(Named.of(
                                file.getFileName().toString(),
                                ProjectFiles.read(file).orElseThrow())));
            }
        }
        return projects;
    }

    @ParameterizedTest
    @MethodSource("projects")
    void reproducesTheResultsBeforeAndAfterAnInputChanges(Project given) throws Exception {
        boolean simulated = given.type().isSimulated();
        int draws = simulated
                ? 12
                : given.settings().horizon().text().equals("1") && given.fits().isEmpty() ? 2000 : 150;
        Project project = given.withPsa(given.psa().withDraws(draws))
                .withSetting(
                        Setting.PATIENTS, given.parameters().stream().anyMatch(Parameter::hasRange) ? "1000" : "20000");
        ExportSource material = ExportSource.of(project);
        String script = RScript.text(material).orElseThrow();

        RProcess run = RProcess.of(script, folder, "C");
        Agreement.ofBaseCase(run, material);
        Agreement.ofDsa(run, material);
        if (material.hasUncertainty()) {
            Agreement.ofPsa(run, material);
        }
        assertThat(run.printed()).contains("Base case").doesNotContain("Warning");

        for (int i = 0; i < project.parameters().size(); i++) {
            Parameter parameter = project.parameters().get(i);
            if (Syntax.of(parameter.value()).tree().orElseThrow() instanceof Expr.Numeral number) {
                Formula other = Formula.of(number.value() * 0.75);
                ExportSource changed = ExportSource.of(project.changeParameter(i, each -> each.withValue(other)));
                if (!changed.baseCase().failed()
                        && !changed.baseCase()
                                .orElseThrow()
                                .incremental()
                                .equals(material.baseCase().orElseThrow().incremental())) {
                    String line = "(?m)^(" + Pattern.quote("parameters$" + RText.name(parameter.name()))
                            + " <- alist\\(\\s*value = )[^,)\n]+";
                    Agreement.ofBaseCase(
                            RProcess.of(script.replaceFirst(line, "$1" + other), folder, "C.UTF-8", "draws=0", "dsa=0"),
                            changed);
                    return;
                }
            }
        }
        // No parameter is a plain number that matters, so the input that changes is the first strategy's start value.
        String outcome =
                project.effectOutcome().orElse(project.outcomes().get(0)).name();
        String edit = "strategies[[1]]$start_values <- alist(" + RText.named(outcome, "0.25") + ")\ntrees <- list()";
        Agreement.ofBaseCase(
                RProcess.of(script.replace("trees <- list()", edit), folder, "C.UTF-8", "draws=0", "dsa=0"),
                ExportSource.of(project.changeStrategy(
                        0, strategy -> strategy.withStartValues(Map.of(outcome, Formula.of(0.25))))));
    }

    @Test
    void aScenarioOfEqualEfficacyHasOneDrawForBoth() throws Exception {
        ExportSource material = new ExportSource(
                Variant.of(Projects.workedCase("fault-equal-efficacy"))
                        .withScenario("equal")
                        .orElseThrow(),
                Work.ONE_THREAD);
        Checked<String> script = RScript.text(material);
        assertThat(script.problems().toString()).contains("hr_b", "switched off");
        assertThat(script.orElseThrow()).containsOnlyOnce("distribution = lognormal");
        Agreement.ofPsa(RProcess.of(script.orElseThrow(), folder, "C"), material);
    }
}
