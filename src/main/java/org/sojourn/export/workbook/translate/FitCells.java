package org.sojourn.export.workbook.translate;

import static org.sojourn.export.workbook.cell.Literals.FALSE;
import static org.sojourn.export.workbook.cell.Literals.ZERO;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sojourn.core.fitting.Covariate;
import org.sojourn.core.fitting.Estimates;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.fitting.Fitted;
import org.sojourn.core.fitting.FittedKaplanMeier;
import org.sojourn.core.fitting.FittedSurvival;
import org.sojourn.core.fitting.ProductLimit;
import org.sojourn.core.fitting.SurvivalForm;
import org.sojourn.core.formula.function.FitFunctions;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Fit;
import org.sojourn.export.sheet.Style;
import org.sojourn.export.workbook.cell.CellBlock;
import org.sojourn.export.workbook.cell.Fx;

/** A fit as inputs: a cell for each coefficient and knot, or the steps of a Kaplan-Meier curve. */
public final class FitCells {
    private final Fit fit;
    private final Fitted fitted;
    private final List<CellBlock> coefficients = new ArrayList<>();
    private final List<CellBlock> knots = new ArrayList<>();
    private final List<CellBlock> steps = new ArrayList<>();

    FitCells(Fit fit, Fitted fitted, Workings workings) {
        this.fit = fit;
        this.fitted = fitted;
        BiFunction<String, Double, CellBlock> cell =
                (title, value) -> workings.add(CellBlock.cell(title, Fx.of(value), 0))
                        .named(workings.names().fresh(fit.name() + "_" + title));
        List<String> names = fitted.estimates().map(Estimates::names).orElse(List.of());
        for (int i = 0; i < names.size(); i++) {

            coefficients.add(cell.apply((fitted.isLogged(i) ? "log " : "") + names.get(i), fitted.coefficients()[i]));
        }
        if (fitted instanceof FittedSurvival curve && curve.form().family() == Family.SPLINE) {
            for (double knot : curve.form().basis().knots()) {
                knots.add(cell.apply("knot " + (knots.size() + 1), knot));
            }
        }
        if (fitted instanceof FittedKaplanMeier curve) {
            List<ProductLimit.Step> all = curve.estimate().steps();
            steps.add(column(workings, "time", 0, all, ProductLimit.Step::time));
            steps.add(column(workings, "survival", 1, all, ProductLimit.Step::survival));
        }
    }

    public Fit fit() {
        return fit;
    }

    public Fitted fitted() {
        return fitted;
    }

    /** The coefficients, then any knots. */
    public List<CellBlock> cells() {
        return Stream.concat(coefficients.stream(), knots.stream()).toList();
    }

    /** A Kaplan-Meier curve's two columns. */
    public List<CellBlock> steps() {
        return steps;
    }

    /** What the fit's name alone stands for. */
    Value named(Translator cells) {
        if (fitted instanceof FittedKaplanMeier curve) {
            ProductLimit estimate = curve.estimate();
            return SheetCurve.abrupt(cells, t -> TableCurves.stepHazard(cells, steps.get(0), steps.get(1), t)
                            .unless(
                                    "the Kaplan-Meier curve " + fit.name() + " has ended",
                                    estimate.reachesZero() ? FALSE : t.is(">", estimate.lastTime() * (1 + 1e-11))))
                    .faster(Fx.of(curve.unit().perYear()));
        }
        return FitFunctions.inputs(fitted).isEmpty() ? predict(cells, Map.of()) : new Value.Equation(this);
    }

    Value predict(Translator cells, Map<String, Value> given) {
        return fitted.match(
                curve -> curve(cells, curve, given),
                curve -> named(cells),
                regression -> regressed(cells, regression.levels(), given));
    }

    private Value regressed(Translator cells, List<String> levels, Map<String, Value> given) {
        int each = 1 + fitted.covariates().terms().size();
        IntFunction<Fx> equation = index -> coefficient(index * each).plus(effect(cells, given, index * each + 1));
        return new Value.Amount(
                levels.isEmpty()
                        ? equation.apply(0)
                        : byLevel(cells, Objects.requireNonNull(given.get("level")), levels, equation));
    }

    private SheetCurve curve(Translator cells, FittedSurvival curve, Map<String, Value> given) {
        SurvivalForm form = curve.form();
        Fx effect = effect(cells, given, form.coefficients().size());
        List<Fx> parameters = new ArrayList<>();
        for (String name : form.coefficients()) {
            Fx value = coefficient(parameters.size())
                    .plus(name.equals(form.family().location()) ? effect : ZERO);
            parameters.add(
                    cells.input(fit.name() + " " + name, form.family().isLogged(name) ? value.in("EXP") : value));
        }
        SheetCurve own = form.family() == Family.SPLINE
                ? Families.spline(
                        parameters, knots.stream().<Fx>map(CellBlock::ref).toList(), form.scale(), cells)
                : Families.of(form.family(), parameters, cells);
        return own.faster(Fx.of(curve.unit().perYear()));
    }

    /** The covariates' sum, whose coefficients start at {@code first}. */
    private Fx effect(Translator cells, Map<String, Value> given, int first) {
        Fx sum = ZERO;
        int next = first;
        for (Covariate covariate : fitted.covariates().list()) {
            Value value = Objects.requireNonNull(given.get(covariate.column()));
            int start = next;
            sum = sum.plus(
                    covariate.isText()
                            ? byLevel(cells, value, covariate.levels(), index -> coefficient(start + index))
                            : coefficient(start).times(value.number()));
            next += covariate.terms().size();
        }
        return sum;
    }

    /** 0 for the first level; {@code others} counts from the second. */
    private static Fx byLevel(Translator cells, Value given, List<String> levels, IntFunction<Fx> others) {
        Fx level = given.number() instanceof Fx.Literal code && code.value() instanceof Double number
                ? Fx.of(Numbers.exact(number))
                : cells.keep("level", given.single());
        Fx chosen = new Fx.Unavailable("the fit has no such level");
        for (int i = levels.size() - 1; i >= 0; i--) {
            chosen = Fx.when(
                    Operators.sameText(level, Fx.of(levels.get(i))), i == 0 ? ZERO : others.apply(i - 1), chosen);
        }
        return chosen;
    }

    private Fx coefficient(int index) {
        return coefficients.get(index).ref();
    }

    /** With a first row for time 0. */
    private <T> CellBlock column(
            Workings workings, String title, double first, List<T> all, ToDoubleFunction<T> value) {
        IntFunction<Fx> cell = row -> Fx.of(row == 0 ? first : value.applyAsDouble(all.get(row - 1)));
        return workings.column(title, all.size() + 1, cell)
                .named(workings.names().fresh(fit.name() + "_" + title))
                .styled(Style.INPUT);
    }
}
