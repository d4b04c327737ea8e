package org.sojourn.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.Code;
import org.junit.jupiter.api.Test;
import org.sojourn.core.formula.DistributionForms;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.Definition;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.project.Project;
import org.sojourn.testing.Projects;
import org.sojourn.ui.shell.help.Manual;

class FormulasPageTest {
    private static final Path PAGE = Docs.FOLDER.resolve("formulas.md");

    @Test
    void theCallsListedAreExactlyThoseOfTheLanguage() {
        List<String> listed = Docs.parts(PAGE, TableRow.class).stream()
                .flatMap(row -> Manual.children(row.getFirstChild()).stream())
                .filter(Code.class::isInstance)
                .map(Manual::words)
                .filter(code -> code.contains("("))
                .toList();
        assertThat(listed)
                .containsExactlyInAnyOrderElementsOf(Stream.concat(
                                Functions.all().stream().map(Definition::usage),
                                DistributionForms.all().stream().map(DistributionForms.Form::usage))
                        .toList());
    }

    @Test
    void everyOtherNameIsMentioned() {
        assertThat(Docs.parts(PAGE, Code.class).stream().map(Code::getLiteral))
                .containsAll(Functions.all().stream()
                        .flatMap(function -> function.aliases().stream())
                        .toList())
                .containsAll(Variable.all().stream().map(Variable.Entry::name).toList());
    }

    /** The results on the page were worked out in R. */
    @Test
    void theExamplesGiveTheirResults() {
        assertThat(tableHeaded("to get")).isNotEmpty().allSatisfy(example -> {
            double result = Projects.run(with(Parameter.of("x", Formula.of(example.get(1)))))
                    .details()
                    .parameters()
                    .get("x");
            assertThat(result).isCloseTo(Docs.number(example.get(2)), within(Docs.rounding(example.get(2))));
        });
    }

    /** Those in the running text of the other pages, each of which must work as a value or as a distribution. */
    @Test
    void theFormulasOfOtherPagesWork() {
        List<String> formulas = Docs.all().stream()
                .filter(page -> !page.equals(PAGE))
                .flatMap(page -> Docs.parts(page, Code.class).stream())
                .map(Code::getLiteral)
                .filter(code -> code.matches("\\w+\\([^…]+\\)") && !code.contains("..."))
                .filter(code -> isOurs(code.substring(0, code.indexOf('('))))
                .distinct()
                .toList();
        assertThat(formulas).hasSizeGreaterThan(20).allSatisfy(formula -> {
            Parameter drawn = Parameter.of("x", Formula.of(0.5)).withDistribution(Formula.of(formula));
            if (!Projects.errors(with(drawn)).isEmpty()) {
                assertThat(Projects.errors(with(Parameter.of("x", Formula.of(formula)))))
                        .isEmpty();
            }
        });
    }

    private static boolean isOurs(String name) {
        return Functions.names().contains(name)
                || !DistributionForms.named(name).isEmpty();
    }

    private static List<List<String>> tableHeaded(String first) {
        return Docs.parts(PAGE, TableBody.class).stream()
                .filter(body -> Docs.cells((TableRow) body.getPrevious().getFirstChild())
                        .get(0)
                        .equals(first))
                .flatMap(body -> Manual.children(body).stream())
                .map(row -> Docs.cells((TableRow) row))
                .toList();
    }

    /** A project with the names that the manual's formulas take for granted. */
    private static Project with(Parameter parameter) {
        String risks = tableHeaded("age").stream()
                .map(row -> "[%s, '%s', %s]".formatted(row.toArray()))
                .collect(Collectors.joining(", "));
        String patients = IntStream.rangeClosed(1, 24)
                .mapToObj(i -> "[" + (1 + i * 7 % 11) + ", 1, '" + "AB".charAt(i % 2) + "', " + (50 + i) + "]")
                .collect(Collectors.joining(", "));
        String values = Stream.of("hr", "rate", "price", "p_die_sick", "falls")
                .map(name -> "{'name': '" + name + "', 'value': 0.5}, ")
                .collect(Collectors.joining());
        Project project = Projects.cohort(
                """
                'settings': {'horizon': 3}, 'states': [{'name': 'alive'}],
                'parameters': [%s {'name': 'start_age', 'value': 65},
                  {'name': 'pfs', 'value': 'exponential(0.5)'}, {'name': 'os', 'value': 'exponential(0.2)'}],
                'tables': [{'name': 'risks', 'columns': ['age', 'sex', 'value'], 'rows': [%s]},
                  {'name': 'mortality', 'columns': ['age', 'sex', 'qx'], 'rows': [[0, 'male', 0.02], [0, 'female', 0.01]]},
                  {'name': 'trial', 'columns': ['time', 'event', 'arm', 'age'], 'rows': [%s]}],
                'fits': [{'name': 'os_km', 'kind': 'kaplan_meier', 'table': 'trial', 'time': 'time', 'event': 'event'},
                  {'name': 'os_fit', 'kind': 'survival', 'table': 'trial', 'time': 'time', 'event': 'event', 'distribution': 'weibull'},
                  {'name': 'os_by_arm', 'kind': 'survival', 'table': 'trial', 'time': 'time', 'event': 'event',
                   'distribution': 'weibull', 'covariates': ['arm', 'age']}]
                """
                        .formatted(values, risks, patients));
        return project.withParameters(Stream.concat(project.parameters().stream(), Stream.of(parameter))
                .toList());
    }
}
