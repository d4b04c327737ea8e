package org.sojourn.core.resolve;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.core.fitting.Fitted;
import org.sojourn.core.fitting.Fitter;
import org.sojourn.core.formula.NeverEqual;
import org.sojourn.core.formula.function.Term;
import org.sojourn.core.formula.graph.Frame;
import org.sojourn.core.formula.graph.Graph;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Program;
import org.sojourn.core.formula.graph.Register;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Formulas;
import org.sojourn.core.model.project.Project;

/** Makes a project's fits: finds each one's table, picks its rows by {@code where}, and hands them to the {@link Fitter}. */
public final class Fits {
    private Fits() {}

    /** The project's fit at this position. */
    public static Checked<Fitted> make(Project project, int index) {
        Fit fit = project.fits().get(index);
        return make(project, fit, Place.of(Place.Part.FIT, index, fit));
    }

    /** A fit on the project's tables, which need not be one of its own. */
    public static Checked<Fitted> make(Project project, Fit fit, Place place) {
        if (!fit.method().hasCoefficients() && fit.uncertaintyOrDefault() == Fit.Uncertainty.NORMAL) {
            return Checked.error(
                    place.at("uncertainty"),
                    "A Kaplan-Meier curve has no coefficients to draw. Its uncertainty is bootstrap or none.");
        }
        return table(project, fit, place)
                .then(table -> withoutInputs(table, fit, place))
                .then(table ->
                        rows(table, fit.where(), place.at("where")).then(rows -> Fitter.fit(fit, table, rows, place)));
    }

    private static Checked<DataTable> withoutInputs(DataTable table, Fit fit, Place place) {
        List<String> read = new ArrayList<>(fit.covariates());
        read.addAll(Syntax.of(fit.where()).names());
        FitMethod unused = fit.method().withColumns((key, name) -> {
            read.add(name);
            return name;
        });
        return read.stream()
                .filter(table::isInput)
                .findFirst()
                .map(name -> Checked.<DataTable>error(place.at("table"), table.refusingInput(name)))
                .orElse(Checked.of(table));
    }

    public static Checked<DataTable> table(Project project, Fit fit, Place place) {
        return Named.find(project.tables(), fit.table())
                .map(Checked::of)
                .orElseGet(() -> Checked.error(
                        place.at("table"),
                        fit.table().isEmpty()
                                ? "Choose the table to fit."
                                : project.lacking(Place.Part.TABLE, fit.table())));
    }

    /** The rows for which a formula over the table's columns is true; all of them if it is blank. */
    public static Checked<BitSet> rows(DataTable table, Formula where, Place place) {
        if (where.isBlank() || table.rowCount() == 0) {
            return Checked.of(Fitter.allRows(table));
        }
        Problems problems = new Problems();
        ResolvedModel resolved = new ResolvedModel(Project.empty(ModelType.COHORT), problems);
        Graph graph = resolved.graph();
        Map<String, Term> columns = new HashMap<>();
        List<double[]> inputs = new ArrayList<>();
        for (String name : resolved.parse(where).names()) {
            Column column = table.column(name).orElse(null);
            if (column == null) {
                return Checked.error(place, table.lacking(name) + " If it is a text, put it in quotes.");
            }
            Node input = graph.input(inputs.size());
            columns.put(name, column.isNumeric() ? new Term.Amount(input) : new Term.Text(input));
            inputs.add(column.isNumeric() ? column.numbers() : codes(column, graph));
        }
        Scope scope = Scope.atBaseValues(resolved).get(0);
        Node test = scope.number(scope.bind(where, place, columns), place);
        if (problems.hasErrors()) {
            return problems.failure();
        }
        NeverEqual.inRows(resolved.resolve(where, columns.keySet()), table)
                .forEach(finding -> problems.add(finding.at(place)));
        Register answers =
                new Frame(Program.of(List.of(test)), inputs.toArray(double[][]::new), table.rowCount()).register(test);
        BitSet rows = new BitSet();
        BitSet undecided = new BitSet();
        for (int row = 0; row < table.rowCount(); row++) {
            (Double.isNaN(answers.at(row)) ? undecided : rows).set(row, answers.at(row) != 0);
        }
        if (!undecided.isEmpty()) {
            problems.warning(
                    place,
                    "Rows of " + table.name() + " that lack what this condition needs are left out: "
                            + Numbers.count(undecided.cardinality()) + " in all, the first being row "
                            + (undecided.nextSetBit(0) + 1) + ".");
        }
        return problems.around(rows);
    }

    /** The fits that a run rests on, directly or through parameters. Those of scenarios alone are not. */
    public static List<Fit> inUse(ResolvedModel resolved) {
        Set<Place.Part> aside = Set.of(Place.Part.PARAMETER, Place.Part.FUNCTION, Place.Part.SCENARIO, Place.Part.FIT);
        List<Formula> formulas = new ArrayList<>();
        Formulas.of(resolved.project()).forEach((place, formula) -> {
            if (!aside.contains(place.part())) {
                formulas.add(formula);
            }
        });
        Set<String> used = resolved.namesBehind(formulas);
        return resolved.project().fits().stream()
                .filter(fit -> used.contains(fit.name()))
                .toList();
    }

    private static double[] codes(Column column, Graph graph) {
        return IntStream.range(0, column.size())
                .mapToDouble(row -> column.isEmpty(row) ? Double.NaN : graph.codeOf(column.written(row)))
                .toArray();
    }
}
