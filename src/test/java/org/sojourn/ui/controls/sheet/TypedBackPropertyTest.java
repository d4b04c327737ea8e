package org.sojourn.ui.controls.sheet;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ToggleButton;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.sojourn.core.edit.ByStrategy;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.formula.syntax.Token;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.BudgetSetup;
import org.sojourn.core.model.setup.Correlation;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.model.setup.PresentSetup;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.Target;
import org.sojourn.io.text.TextBlock;
import org.sojourn.ui.Pages;
import org.sojourn.ui.controls.formula.Typed;
import org.sojourn.ui.pages.values.ValueRows;
import org.sojourn.ui.shell.welcome.Starters;
import org.sojourn.ui.testing.TestDesktop;
import org.sojourn.ui.testing.WindowTestBase;
import org.sojourn.ui.testing.Workspaces;
import org.sojourn.ui.workspace.PageEntry;
import org.sojourn.ui.workspace.Workspace;

/** What any cell of any page's sheets shows can be typed or pasted back, whatever the computer's decimal mark. */
class TypedBackPropertyTest extends WindowTestBase {
    private static final List<String> AWKWARD = List.of(
            "1200",
            "1.234",
            "-1234567.125",
            "0.123456789012",
            "1234.56789012345",
            "1.250%",
            "(250)",
            "1e-320",
            "0012345",
            "x | y",
            "\"a; b\"",
            "beta(2,\n3)",
            "=1 + 2",
            "C",
            "by_strategy(default = 1200)",
            "2 * by_strategy(default = 1)");
    private static final int MOST_ROWS = 25;

    private final Locale usual = Locale.getDefault(Locale.Category.FORMAT);
    private final Set<String> kindsSeen = new TreeSet<>();

    @AfterEach
    void restoreLocale() {
        Locale.setDefault(Locale.Category.FORMAT, usual);
    }

    @Test
    void everyCellOfEverySheet() {
        Random random = new Random(13);
        openSample("sick-sicker");
        for (ModelType type : ModelType.values()) {
            Project furnished = furnished(Starters.of(type));
            edit(project -> furnished);
            List<SheetModel> sheets = sheets();
            for (Project project : List.of(furnished, awkward(furnished, random), awkward(furnished, random))) {
                edit(any -> project);
                for (Locale locale : List.of(Locale.UK, Locale.GERMANY)) {
                    Locale.setDefault(Locale.Category.FORMAT, locale);
                    onFx(() -> sheets.forEach(this::check));
                }
            }
        }
        assertThat(kindsSeen)
                .contains(
                        "BudgetViewModel",
                        "ChangeCells",
                        "CorrelationRows",
                        "CovarianceRows",
                        "DirichletRows",
                        "InputCells",
                        "Matrix",
                        "OutcomeRoster",
                        "ParameterRows",
                        "PartitionedViewModel",
                        "StrategyRoster",
                        "RangeCells",
                        "TableCells",
                        "TargetCells",
                        "ValueRows");
    }

    @Test
    void aValueByStrategyCanBeTypedIntoAnotherCellButARoundedOneCannot() {
        Workspace workspace = Workspaces.of(Starters.of(ModelType.COHORT));
        SheetModel model = ValueRows.running(workspace);
        SheetEdits edits = new SheetEdits(workspace, model);

        assertThat(edits.type(2, 1, "0; c_treatment")).isEmpty();
        assertThat(edits.type(2, 1, "≈0.123457")).get().asString().startsWith("≈0.123457 is rounded.");
        assertThat(model.cell(2, 1).text()).isEqualTo("by_strategy(usual_care = 0, new_treatment = c_treatment)");
    }

    private void check(SheetModel model) {
        Workspace workspace = workspace();
        Project project = workspace.project();
        SheetEdits edits = new SheetEdits(workspace, model);
        int rows = Math.min(MOST_ROWS, model.rowCount());
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < model.columns().size(); column++) {
                Cell cell = model.cell(row, column);
                CellText drawn = CellText.of(cell, "", project.strategies());
                String where = model.getClass().getSimpleName() + " " + row + ", " + column + ": " + cell.text();
                Selection at = Selection.of(row, column);
                for (String text : Stream.concat(
                                Stream.of(
                                        drawn.main(),
                                        cell.toEdit(),
                                        cell.text().isEmpty() ? cell.aside() : drawn.main()),
                                drawn.roundings())
                        .toList()) {
                    assertThat(edits.type(row, column, text)).as(where).isEmpty();
                    assertThat(edits.paste(at, TextBlock.join(List.of(List.of(text)))))
                            .as(where)
                            .isEmpty();
                }
                assertThat(edits.paste(at, edits.copy(at))).as(where).isEmpty();
                assertThat(workspace.project()).as(where).isSameAs(project);
                if (cell.isEditable() && !cell.text().isEmpty()) {
                    kindsSeen.add(model.getClass().getSimpleName());
                    // As in a paste that changes its neighbours.
                    model.write(project, List.of(new SheetModel.Entry(row, column, cell.text())))
                            .value()
                            .ifPresent(written -> assertThat(written).as(where).isEqualTo(project));
                }
                if (cell.isEditable() && cell.takesNumbers()) {
                    // As in any other cell, which does not know what this one holds.
                    for (String text : List.of(
                            drawn.main(),
                            cell.toEdit(),
                            TextBlock.split(edits.copy(at)).get(0).get(0))) {
                        assertThat(meaning(Typed.formula(text, project.strategies()), project))
                                .as(where + " as " + text)
                                .isEqualTo(meaning(Formula.of(cell.text()), project));
                    }
                }
            }
        }
        if (rows > 0 && !model.columns().isEmpty()) {
            Selection all = new Selection(0, 0, rows - 1, model.columns().size() - 1);
            assertThat(edits.paste(Selection.of(0, 0), edits.copy(all))).isEmpty();
            assertThat(workspace.project()).isSameAs(project);
        }
    }

    /** Each strategy's tokens, with numbers by their values. */
    private static List<List<Object>> meaning(Formula formula, Project project) {
        List<String> strategies = Named.names(project.strategies());
        return ByStrategy.split(formula, strategies).map(Map::values).orElse(List.of(formula)).stream()
                .map(branch -> Lexer.tokens(branch.bare()).stream()
                        .<Object>map(token -> token.kind() == Token.Kind.NUMBER
                                ? (Object) Double.valueOf(token.text())
                                : token.text())
                        .toList())
                .toList();
    }

    private List<SheetModel> sheets() {
        Set<SheetModel> found = new LinkedHashSet<>();
        Project project = project();
        Parent root = desktop.window().stage().getScene().getRoot();
        Runnable collect = () -> root.lookupAll(".sheet").stream()
                .filter(Sheet.class::isInstance)
                .forEach(node -> found.add(((Sheet) node).model()));
        for (PageEntry page : Pages.all()) {
            if (page.appliesTo().test(project)) {
                goTo(page.title());
                onFx(collect);
                for (Node tab : TestDesktop.onFx(() -> List.copyOf(root.lookupAll(".page-tab")))) {
                    onFx(((ToggleButton) tab)::fire);
                    onFx(collect);
                }
            }
        }
        return List.copyOf(found);
    }

    /** With something in every sheet. */
    private static Project furnished(Project starter) {
        String first = starter.parameters().get(0).name();
        List<RangeSetup> stretches = List.of(new RangeSetup(first, Formula.of("0.001"), Formula.NONE));
        Map<String, Formula> mix = Map.of(starter.strategies().get(0).name(), Formula.COMPLEMENT);
        List<Parameter> parameters = new ArrayList<>(starter.parameters());
        Stream.of("m1", "m2", "d1", "d2", "c1", "c2")
                .forEach(name -> parameters.add(Parameter.of(name, Formula.of("0.5"))
                        .withDistribution(name.startsWith("c") ? Formula.of("beta(2, 2)") : Formula.NONE)
                        .withAbout(About.NONE.withSource("Two\nlines"))));
        Scenario scenario = Scenario.named("other");
        return starter.withParameters(parameters)
                .withTables(List.of(DataTable.of(
                        "t",
                        Column.ofTexts("text", List.of("007", "NA", "'quoted", "\"male\"", "two\nlines", " 1,200")),
                        Column.ofNumbers("number", 1.234, 1200, 0.1 + 0.2, Double.NaN, -1e-9, 1234567.891))))
                .withScenarios(List.of(scenario.withParameters(Map.of(first, Formula.of("0.125")))
                        .withSettings(scenario.settings()
                                .with(Setting.WTP, "25000")
                                .with(Setting.EFFECT, starter.outcomes().get(1).name()))))
                .withPsa(starter.psa()
                        .withDraws(10)
                        .withCorrelations(List.of(new Correlation("c1", "c2", 0.123456789012)))
                        .withJoint(List.of(
                                new Joint.Multinormal(
                                        List.of("m1", "m2"),
                                        List.of(List.of(1.234, 1 / 3.0), List.of(1 / 3.0, 1200.0))),
                                new Joint.Dirichlet(
                                        List.of("d1", "d2"), List.of(Formula.of("1200"), Formula.of("1200"))))))
                .changeSetups(setups -> setups.withSensitivity(
                                setups.sensitivity().withThresholds(stretches))
                        .withCalibration(setups.calibration()
                                .withParameters(stretches)
                                .withTargets(List.of(new Target(
                                        Target.Kind.OUTCOME,
                                        starter.outcomes().get(0).name(),
                                        "",
                                        Formula.of("1"),
                                        Formula.of("1200"),
                                        Formula.of("1.234")))))
                        .withBudget(new BudgetSetup(
                                Formula.of("1200"), mix, List.of(new BudgetSetup.Year(Formula.of("1000"), mix))))
                        .withPresent(
                                new PresentSetup(List.of(PresentSetup.Input.of(PresentSetup.Kind.WTP, "", 0, 50000)))));
    }

    /** With every formula replaced by one that is easily misread, at times for each strategy. */
    private static Project awkward(Project project, Random random) {
        Supplier<Formula> any = () -> Formula.of(AWKWARD.get(random.nextInt(AWKWARD.size())));
        Project changed = project;
        for (Place place : Formulas.of(project).keySet()) {
            Map<String, Formula> branches = new LinkedHashMap<>();
            project.strategies()
                    .forEach(strategy -> branches.put(
                            strategy.name(),
                            random.nextInt(8) == 0
                                    ? Formula.NONE
                                    : Formula.of(AWKWARD.get(random.nextInt(AWKWARD.size() - 2)))));
            changed = FormulaPlaces.set(
                    changed,
                    place,
                    random.nextInt(3) == 0 ? ByStrategy.join(branches).orElse(any.get()) : any.get());
        }
        return changed;
    }
}
