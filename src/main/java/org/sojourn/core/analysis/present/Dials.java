package org.sojourn.core.analysis.present;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.Variant;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PresentSetup;
import org.sojourn.core.model.setup.PresentSetup.Input;
import org.sojourn.core.model.setup.PresentSetup.Kind;
import org.sojourn.core.resolve.BaseValues;

/** A project with the dials that its set-up gives it. Positions of the dials are lists in the same order. */
public record Dials(Project project, List<Dial> all) {
    public static Checked<Dials> of(Project project) {
        List<Input> inputs = project.setups().present().inputs();
        Problems problems = new Problems();
        if (inputs.isEmpty()) {
            problems.error(
                    PresentSetup.INPUTS,
                    "There is nothing for a decision maker to change. Add some inputs on the Present page.");
        }
        BaseValues base = BaseValues.of(project);
        Set<String> seen = new HashSet<>();
        List<Dial> dials = new ArrayList<>();
        for (int i = 0; i < inputs.size(); i++) {
            Place place = PresentSetup.INPUTS.entry(i);
            if (!seen.add(inputs.get(i).key())) {
                problems.error(place, usualLabel(project, inputs.get(i)) + " is there twice. Remove one.");
            }
            problems.take(dial(inputs.get(i), place, base)).ifPresent(dials::add);
        }
        return problems.around(new Dials(project, List.copyOf(dials)));
    }

    /** The project as it is with the dials there. One at its start changes nothing, so that the model's own answer shows. */
    public Checked<Variant> at(List<Double> positions) {
        Project changed = project;
        Map<String, Formula> values = new LinkedHashMap<>();
        for (int i = 0; i < all.size(); i++) {
            Input input = all.get(i).input();
            double value = positions.get(i);
            if (value == all.get(i).start()) {
                continue;
            }
            switch (input.kind()) {
                case PARAMETER -> values.put(input.parameter(), Formula.of(value));
                case WTP -> changed = changed.withSetting(Setting.WTP, Numbers.exact(value));
                case DRAWS -> changed = changed.withPsa(changed.psa().withDraws((int) value));
            }
        }
        return Variant.of(changed).withValues(values, PresentSetup.PLACE);
    }

    public static String usualLabel(Project project, Input input) {
        return switch (input.kind()) {
            case PARAMETER -> Titles.of(TableInputs.allParameters(project), input.parameter());
            case WTP -> "Willingness to pay";
            case DRAWS -> "Number of draws";
        };
    }

    /** The model's own value of an input; an error if no slider could set it. */
    public static Checked<Double> start(Input input, Place place, BaseValues base) {
        Project project = base.project();
        String name = input.parameter();
        if (input.kind() != Kind.PARAMETER) {
            return Checked.of(
                    input.kind() == Kind.WTP
                            ? project.settings().wtp()
                            : project.psa().draws());
        }
        if (base.resolved().parameter(name).isEmpty()) {
            return Checked.error(place, project.lacking(Place.Part.PARAMETER, name));
        }
        if (PopulationRows.overriddenIn(project).contains(name)) {
            return Checked.error(
                    place,
                    "The population sets " + name
                            + " for each row, so a slider would do nothing. Choose another parameter.");
        }
        Checked<Double> value = base.valueOf(name, place);
        return value.failed()
                ? Checked.error(
                        place,
                        name
                                + " is not one number for all times and strategies, so a slider cannot set it. Choose a fixed parameter that it uses.")
                : value;
    }

    private static Checked<Dial> dial(Input input, Place place, BaseValues base) {
        Problems problems = new Problems();
        Optional<Parameter> parameter = base.resolved().parameter(input.parameter());
        BiFunction<Formula, String, Checked<Double>> number = (formula, key) -> formula.isBlank()
                ? Checked.error(
                        place.within(key),
                        "The slider has no " + (key.equals("min") ? "lowest" : "highest") + " value. Give one.")
                : parameter
                        .map(own -> base.number(formula, place.within(key), own))
                        .orElseGet(() -> base.number(formula, place.within(key)));
        double start = problems.take(start(input, place, base)).orElse(0.0);
        double min = problems.take(number.apply(input.min(), "min")).orElse(0.0);
        double max = problems.take(number.apply(input.max(), "max")).orElse(0.0);
        double step = input.step().isBlank()
                ? usualStep(input, min, max, start)
                : problems.take(number.apply(input.step(), "step")).orElse(0.0);
        if (problems.hasErrors()) {
            return problems.failure();
        }
        String label = input.label().isBlank() ? usualLabel(base.project(), input) : input.label();
        Dial dial = new Dial(input, label, parameter.map(Parameter::unit).orElse(""), min, max, step, start);
        fault(dial)
                .ifPresent(fault -> problems.error(
                        place, label + " runs from " + Numbers.brief(min) + " to " + Numbers.brief(max) + fault));
        return problems.around(dial);
    }

    private static Optional<String> fault(Dial dial) {
        Kind kind = dial.input().kind();
        if (dial.min() >= dial.max()) {
            return Optional.of(". Make the lowest value less than the highest.");
        }
        if (!(dial.step() > 0 && dial.step() <= dial.max() - dial.min())) {
            return Optional.of(" in steps of " + Numbers.brief(dial.step())
                    + ". Give a step above 0 that fits in the range, or none.");
        }
        if (kind == Kind.DRAWS
                && (dial.min() < 1 || dial.max() > Limits.DRAWS || !areWhole(dial.min(), dial.max(), dial.step()))) {
            return Optional.of(". Use whole numbers from 1 to " + Numbers.count(Limits.DRAWS) + ", for the step too.");
        }
        if (kind == Kind.WTP && dial.min() < 0) {
            return Optional.of(". Start at 0 or more.");
        }
        return dial.allows(dial.start())
                ? Optional.empty()
                : Optional.of(", but the model's value is " + Numbers.brief(dial.start())
                        + ". Widen the range to include it.");
    }

    /** A power of ten, and whole where the values look like counts or ages. */
    private static double usualStep(Input input, double min, double max, double start) {
        double step = max > min ? Double.parseDouble("1e" + (int) Math.floor(Math.log10((max - min) / 30))) : 1;
        return input.kind() == Kind.DRAWS || (max - min >= 10 && areWhole(min, max, start)) ? Math.max(1, step) : step;
    }

    private static boolean areWhole(double... numbers) {
        return Arrays.stream(numbers).allMatch(number -> number == Math.rint(number));
    }
}
