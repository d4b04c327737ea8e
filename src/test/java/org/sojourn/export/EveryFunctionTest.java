package org.sojourn.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.io.project.ProjectFiles;

/** The projects that R and LibreOffice recalculate use every function, so a new one cannot lack its form in either. */
class EveryFunctionTest {
    private static List<String> unusedIn(String... folders) throws IOException {
        Set<String> unused =
                Functions.all().stream().map(Definition::name).collect(Collectors.toCollection(TreeSet::new));
        for (String folder : folders) {
            try (Stream<Path> files = Files.list(Path.of("src/test/resources", folder))) {
                files.flatMap(file -> ProjectFiles.read(file).value().stream())
                        .filter(project -> !project.type().isSimulated())
                        .forEach(project -> {
                            ResolvedModel resolved = ResolvedModel.quiet(project);
                            Formulas.of(project).values().stream()
                                    .flatMap(
                                            formula -> resolved.resolve(formula).parts())
                                    .forEach(part -> unused.removeIf(part::calls));
                        });
            }
        }
        return List.copyOf(unused);
    }

    @Test
    void rRecalculatesEveryFunction() throws IOException {
        // Only simulations can draw, and their cases compare that with R.
        assertThat(unusedIn("export/r")).containsExactly("random");
    }

    @Test
    void libreOfficeRecalculatesEveryFunctionThatTheManualDoesNotRefuse() throws IOException {
        assertThat(Files.readString(Path.of("docs/export.md")))
                .contains(unusedIn("workbooks", "cases").stream()
                        .map(name -> "`" + name + "`")
                        .toList());
    }

    /** R and Excel give a fit's coefficients to the function of its family, by position. */
    @ParameterizedTest
    @EnumSource(value = Family.class, mode = EnumSource.Mode.EXCLUDE, names = "SPLINE")
    void everyFamilyHasAFunctionWithItsParameters(Family family) {
        assertThat(Functions.named(family.key()).orElseThrow().signature().names())
                .startsWith(family.coefficients().toArray(String[]::new));
    }
}
