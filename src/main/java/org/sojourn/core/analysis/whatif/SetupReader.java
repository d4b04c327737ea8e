package org.sojourn.core.analysis.whatif;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.resolve.BaseValues;

/** Works out the numbers and ranges of a set-up at the parameters' base values, and collects what is wrong with them. */
final class SetupReader {
    private final Project project;
    private final BaseValues values;
    private final Set<String> fromPopulation;
    private final Problems problems = new Problems();

    SetupReader(Project project) {
        this.project = project;

        values = BaseValues.of(project);
        fromPopulation = PopulationRows.overriddenIn(project);
    }

    Problems problems() {
        return problems;
    }

    void error(Place place, String message) {
        problems.error(place, message);
    }

    /** NaN after an error. {@code ifBlank} is the message for a formula that is left out. */
    double number(Formula formula, Place place, String ifBlank) {
        if (formula.isBlank()) {
            problems.error(place, ifBlank);
            return Double.NaN;
        }
        return problems.take(values.number(formula, place)).orElse(Double.NaN);
    }

    /** The position of a named thing, or -1 after an error. */
    int find(List<? extends Named> items, String kind, String name, Place place) {
        int index = Named.indexOf(items, name);
        if (index < 0) {
            problems.error(
                    place,
                    name.isEmpty() ? "Choose the " + kind + "." : Spelling.noSuch(kind, name, Named.names(items)));
        }
        return index;
    }

    Optional<Range> range(RangeSetup written, Place place) {
        int index =
                find(TableInputs.allParameters(project), "parameter", written.parameter(), place.within("parameter"));
        if (index < 0) {
            return Optional.empty();
        }
        Parameter parameter = TableInputs.allParameters(project).get(index);
        Optional<String> obstacle = obstacleToVarying(parameter);
        if (obstacle.isPresent()) {
            problems.error(place.within("parameter"), obstacle.get());
            return Optional.empty();
        }
        double from = end(written.from().orElse(parameter.low()), parameter, place.within("from"));
        double to = end(written.to().orElse(parameter.high()), parameter, place.within("to"));
        if (from == to) {
            problems.error(
                    place.within("to"),
                    "Both ends for " + parameter.name() + " are " + Numbers.brief(from) + ". Move them apart.");
        }
        return from < to || to < from
                ? Optional.of(new Range(
                        parameter,
                        Math.min(from, to),
                        Math.max(from, to),
                        values.valueOf(parameter.name(), place).orElseThrow()))
                : Optional.empty();
    }

    /** One number in place of a parameter that is several would change the model's meaning, not just its value. */
    Optional<String> obstacleToVarying(Parameter parameter) {
        String name = parameter.name();
        if (fromPopulation.contains(name)) {
            return Optional.of("The population's column " + name
                    + " sets this parameter for each row. Choose another, or compare its values as subgroups.");
        }
        String instead =
                ", so no one number can stand for it. Vary a fixed parameter that it uses, or multiply it by a new one that is 1.";
        if (values.changes(name)) {
            return Optional.of(name + " changes with time or differs between strategies" + instead);
        }
        if (differsByRow(parameter.value())) {
            return Optional.of(name + " differs between the population's rows" + instead);
        }
        return values.valueOf(name, Place.of(Place.Part.PARAMETER)).failed()
                ? Optional.of(name + " is not a number, so it cannot be varied. Choose another parameter.")
                : Optional.empty();
    }

    boolean differsByRow(Formula formula) {
        return values.resolved().parametersBehind(List.of(formula)).stream().anyMatch(fromPopulation::contains);
    }

    private double end(Formula formula, Parameter parameter, Place place) {
        if (formula.isBlank()) {
            problems.error(
                    place,
                    parameter.name()
                            + " has no range of its own, so give both ends here, as numbers or such as 0.5 * base.");
            return Double.NaN;
        }
        return problems.take(values.number(formula, place, parameter)).orElse(Double.NaN);
    }
}
