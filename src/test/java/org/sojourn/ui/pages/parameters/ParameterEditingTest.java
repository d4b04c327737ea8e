package org.sojourn.ui.pages.parameters;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.testing.Projects;
import org.sojourn.ui.controls.sheet.Selection;
import org.sojourn.ui.controls.sheet.SheetEdits;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.Workspace;

/** The page's view-models, without a window. */
class ParameterEditingTest {
    private final Workspace workspace = Workspaces.of(
            Projects.cohort(
                    """
            'settings': {'horizon': 2},
            'parameters': [{'name': 'p', 'value': 0.9, 'group': 'Risks'}, {'name': 'c', 'value': -50, 'group': 'Costs'},
              {'name': 'q', 'value': '1 - p', 'group': 'Risks'}],
            'states': [{'name': 'well', 'values': {'cost': 'c * q'}}, {'name': 'dead'}],
            'transitions': [{'from': 'well', 'to': 'dead', 'probability': 'p'}]"""));
    private final ParameterRows rows = new ParameterRows(workspace);
    private final SheetEdits edits = new SheetEdits(workspace, rows);

    @Test
    void groupsHaveHeadingsAndTheSearchNarrowsThem() {
        assertThat(edits.copy(new Selection(0, 0, 4, 0))).isEqualTo("Risks\np\nq\nCosts\nc\n");
        rows.search("COST");
        assertThat(edits.copy(new Selection(0, 0, rows.rowCount() - 1, 0))).isEqualTo("Costs\nc\n");
    }

    @Test
    void rowsPastedFromASpreadsheetBecomeParametersInOneEdit() {
        Project before = workspace.project();
        assertThat(edits.paste(Selection.of(5, 0), "c_drug\tThe drug\t£1,200.50\r\n\t\t\r\nrate\t\t3.5%\r\n"))
                .isEmpty();
        assertThat(workspace.project().parameters().subList(3, 5))
                .map(one -> one.name() + "=" + one.value())
                .containsExactly("c_drug=1200.5", "rate=3.5%");
        workspace.document().undo();
        assertThat(edits.paste(Selection.of(5, 0), "fine\np\n"))
                .get()
                .asString()
                .contains("already a parameter named p");
        assertThat(workspace.project()).isEqualTo(before);
    }

    @Test
    void aColumnLinesUpAcrossHeadingsWhetherItWasCopiedHereOrElsewhere() {
        edits.paste(Selection.of(1, 3), edits.copy(new Selection(1, 2, 4, 2)));
        edits.paste(Selection.of(1, 4), "1\n2\n3\n");
        assertThat(ranges()).containsExactly("0.9 to 1", "-50 to 3", "1 - p to 2");
    }

    @Test
    void numbersSurviveTheClipboardWhereTheDecimalMarkIsAComma() {
        Locale usual = Locale.getDefault(Locale.Category.FORMAT);
        edits.type(1, 2, "1.234");
        try {
            Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
            assertThat(edits.copy(Selection.of(1, 2))).isEqualTo("1,234\n");
            edits.paste(Selection.of(1, 3), "1,234\n");
        } finally {
            Locale.setDefault(Locale.Category.FORMAT, usual);
        }
        assertThat(workspace.project().parameters().get(0).low().text()).isEqualTo("1.234");
    }

    @Test
    void rangesByPercentKeepProbabilitiesBelowOneAndLowBelowHigh() {
        new Ranges(workspace).byPercent(List.of(0, 1, 2), 20);
        assertThat(ranges()).containsExactly("base * 0.8 to min(base * 1.2, 1)", "base * 1.2 to base * 0.8", " to ");
    }

    /** Intervals from R 4.2: qbeta, qgamma and qnorm at 0.025 and 0.975. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "beta; Events out of n; 30|200; beta(30, 200 - 30); 0.10408 to 0.20254",
                "gamma; Mean, standard deviation and n; 100|40 + 10|25; gamma(mean = 100, sd = (40 + 10) / sqrt(25)); 81.36 to 120.53",
                "normal; 95% interval; -1|3; normal(lower = -1, upper = 3); -1 to 3",
                "gamma; Mean and 95% interval; 100|80.4|119.6; gamma(mean = 100, sd = (119.6 - 80.4) / 3.92); 81.36 to 120.53",
                "normal; Mean and standard error; |0.1; normal(sd = 0.1); 0.704 to 1.096"
            })
    void whatPapersReportBecomesADistributionAndIsReadBack(
            String family, String title, String figures, String formula, String interval) {
        Recipe recipe = Recipe.ALL.stream()
                .filter(one -> one.family().equals(family) && one.title().equals(title))
                .findFirst()
                .orElseThrow();
        DistributionDraft draft = new DistributionDraft(workspace);
        draft.follow(
                Place.of(Part.PARAMETER, 0, workspace.project().parameters().get(0)));
        draft.choose(recipe);
        assertThat(draft.isIncomplete()).isTrue();
        List<String> typed = List.of(figures.split("\\|", -1));
        IntStream.range(0, typed.size())
                .forEach(i -> draft.setFigure(recipe.figures().get(i), Formula.of(typed.get(i))));
        assertThat(workspace.project().parameters().get(0).distribution().text())
                .isEqualTo(formula);
        assertThat(Recipe.behind(Formula.of(formula))).contains(recipe);
        assertThat(recipe.write(recipe.read(Formula.of(formula)).orElseThrow())).contains(Formula.of(formula));
        new Ranges(workspace).fromDistributions(List.of(0));
        assertThat(ranges().get(0)).isEqualTo(interval);
    }

    @Test
    void aCovarianceMatrixTakesOneTriangleAndRefusesTwoThatDisagree() {
        new ParametersViewModel(workspace).addJoint(new Joint.Multinormal(List.of(), List.of()));
        SheetEdits matrix = new SheetEdits(workspace, new CovarianceRows(workspace, 0));
        matrix.paste(Selection.of(0, 0), "p\nc\n");
        assertThat(matrix.paste(Selection.of(0, 1), "4\t1\n\t9\n")).isEmpty();
        assertThat(matrix.paste(Selection.of(0, 1), "4\t1\n2\t9\n"))
                .get()
                .asString()
                .contains("symmetric");
        assertThat(workspace.project().psa().joint())
                .containsExactly(
                        new Joint.Multinormal(List.of("p", "c"), List.of(List.of(4.0, 1.0), List.of(1.0, 9.0))));
    }

    @Test
    void unfinishedJointDrawsAndCorrelationsAreSaved() {
        new ParametersViewModel(workspace).addJoint(new Joint.Dirichlet(List.of(), List.of()));
        SheetEdits shares = new SheetEdits(workspace, new DirichletRows(workspace, 0));
        shares.paste(Selection.of(0, 0), "p\t\nq\t10\n");
        edits.type(4, 5, "normal(sd = 1)");
        SheetEdits pairs = new SheetEdits(workspace, new CorrelationRows(workspace));
        pairs.type(0, 0, "c");
        assertThat(pairs.type(0, 2, "1.5")).get().asString().contains("-1 to 1");
        Project project = workspace.project();
        assertThat(project.psa().joint())
                .containsExactly(new Joint.Dirichlet(List.of("p", "q"), List.of(Formula.NONE, Formula.of(10))));
        assertThat(ProjectFiles.parse(ProjectFiles.toJson(project), "saved").orElseThrow())
                .isEqualTo(project);
        shares.clear(new Selection(0, 0, 1, 1));
        pairs.clear(new Selection(0, 0, 0, 2));
        assertThat(workspace.project().psa())
                .isEqualTo(PsaSetup.DEFAULT.withJoint(List.of(new Joint.Dirichlet(List.of(), List.of()))));
    }

    private List<String> ranges() {
        return workspace.project().parameters().stream()
                .map(one -> one.low() + " to " + one.high())
                .toList();
    }
}
