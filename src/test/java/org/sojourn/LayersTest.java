package org.sojourn;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sojourn.presentation.Cell;
import org.sojourn.presentation.ResultTable;
import org.sojourn.presentation.Tabulation;

/** Data runs one way: a package uses only those before it. */
class LayersTest {
    private static final List<String> LAYERS = Stream.of(
                    "core.model",
                    "core.survival",
                    "core.fitting",
                    "core.sampling",
                    "core.formula",
                    "core.resolve",
                    "core.engine",
                    "core.analysis",
                    "core.edit",
                    "io",
                    "presentation",
                    "export",
                    "cli",
                    "cluster",
                    "ui")
            .map(layer -> "org.sojourn." + layer)
            .toList();
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    @Test
    void everyClassIsInALayer() {
        assertThat(SOURCE.stream().map(JavaClass::getPackageName).distinct())
                .hasSizeGreaterThan(LAYERS.size())
                .allMatch(name -> name.equals("org.sojourn") || LAYERS.stream().anyMatch(name::startsWith));
    }

    @Test
    void noLayerUsesALaterOne() {
        for (int i = 0; i < LAYERS.size() - 1; i++) {
            String[] later =
                    LAYERS.stream().skip(i + 1L).map(layer -> layer + "..").toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(LAYERS.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(later)
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void theCoreKnowsNoWindowOrFile() {
        noClasses()
                .that()
                .resideInAPackage("org.sojourn.core..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "javafx..",
                        "java.awt..",
                        "tools.jackson..",
                        "java.nio.file..",
                        "org.jfree..",
                        "org.apache.poi..")
                .check(SOURCE);
    }

    @Test
    void onlyTheWindowUsesJavaFx() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.sojourn.ui..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("javafx..")
                .check(SOURCE);
    }

    @Test
    void noPackagesUseEachOtherInACircle() {
        SlicesRuleDefinition.slices()
                .matching("org.sojourn.(**)")
                .should()
                .beFreeOfCycles()
                .check(SOURCE);
    }

    /** They print what {@code presentation} gives the window and the report, and only through the one printer. */
    @Test
    void theCommandsBuildNoTable() {
        noClasses()
                .that()
                .resideInAPackage("org.sojourn.cli..")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(ResultTable.Builder.class, Tabulation.class, Cell.class)
                .orShould()
                .callConstructor(ResultTable.class, String.class, List.class, List.class)
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage("org.sojourn.cli..")
                .and()
                .haveNameNotMatching(".*[.](Command|Commands|PsaCommand|ModelCommand|Printer|JsonObject|ProgressBar)")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(PrintWriter.class, PrintStream.class)
                .check(SOURCE);
    }

    @Test
    void noPageUsesAnother() {
        SlicesRuleDefinition.slices()
                .matching("org.sojourn.ui.pages.(*)..")
                .should()
                .notDependOnEachOther()
                .check(SOURCE);
    }

    @Test
    void theWindowIsBuiltFromTheWorkspaceUp() {
        noClasses()
                .that()
                .resideInAPackage("..ui.workspace..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..ui.controls..", "..ui.pages..", "..ui.shell..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage("..ui.controls..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..ui.pages..", "..ui.shell..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage("..ui.pages..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("..ui.shell..")
                .check(SOURCE);
    }

    /** Editors of a formula's text, and importers of other languages, work on its syntax. Nothing that runs it does. */
    @Test
    void theEngineTheExportersAndTheWarningsReadTheResolvedTree() {
        noClasses()
                .that()
                .resideInAnyPackage("..core.engine..", "..core.analysis..", "..export..", "..presentation..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*[.]Expr([$].*)?")
                .check(SOURCE);
    }
}
