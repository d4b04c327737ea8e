package org.sojourn.ui.formula;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sojourn.core.analysis.traps.JointCentres;
import org.sojourn.core.analysis.traps.OneOffs;
import org.sojourn.core.analysis.traps.StayLimits;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.edit.Removal;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.edit.Things;
import org.sojourn.core.formula.BaseValues;
import org.sojourn.core.formula.Symbols;
import org.sojourn.core.formula.Variables;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.sampling.Distribution;
import org.sojourn.ui.workspace.Fix;

/** The fixes for the modelling {@link Trap traps}, and for a name that nothing defines. */
public final class ModelFixes implements Fix.Finder {
    private static final Pattern UNKNOWN_NAME = Pattern.compile("Nothing is named (.+?)\\. .*", Pattern.DOTALL);

    @Override
    public List<Fix> fixesFor(Project project, Problem problem) {
        Matcher unknown = UNKNOWN_NAME.matcher(problem.message());
        if (unknown.matches()
                && problem.place().part() != Part.FIT
                && Rename.objection(project, Part.PARAMETER, unknown.group(1)).isEmpty()) {
            return List.of(new Fix(
                    "Make it a parameter", now -> Parameters.added(now, Parameter.of(unknown.group(1), Formula.NONE))));
        }
        // The list of problems can be an edit behind the project.
        boolean stillThere = problem.place().part() == Part.JOINT
                ? problem.place().index() < project.psa().joint().size()
                : Things.at(project, problem.place())
                        .filter(thing -> thing.name().equals(problem.place().name()))
                        .isPresent();
        return Optional.ofNullable(problem.trap())
                .filter(trap -> stillThere)
                .map(trap -> fixes(trap, project, problem.place()))
                .orElse(List.of());
    }

    private static List<Fix> fixes(Trap trap, Project project, Place place) {
        return switch (trap) {
            case ONE_OFF_AS_VALUE -> oneOff(project, place);
            case LOW_STATE_TIME_LIMIT ->
                List.of(new Fix(
                        "Raise the limit",
                        now -> now.changeState(
                                place.index(), state -> state.withStateTimeLimit(StayLimits.needed(now, state)))));
            case UNREACHED_STATE -> List.of(new Fix("Delete the state", now -> Removal.of(now, place)));
            case UNUSED_PARAMETER -> List.of(new Fix("Delete the parameter", now -> Removal.of(now, place)));
            case RANGE_WITHOUT_VALUE ->
                List.of(new Fix(
                        "Extend the range to the value",
                        now -> FormulaPlaces.set(now, place, Formula.of(Variables.BASE))));
            case DISTRIBUTION_OFF_VALUE -> distribution(project, place);
            case JOINT_DRAW_OFF_VALUES ->
                List.of(new Fix("Set the values to the means", now -> JointCentres.centred(now, place)));
        };
    }

    private static List<Fix> oneOff(Project project, Place place) {
        if (place.part() != Part.STATE || !place.field().startsWith("values.")) {
            return List.of();
        }
        String outcome = place.field().substring("values.".length());
        Optional<Fix> onEntry = OneOffs.movedToEntry(project, place.index(), outcome)
                .map(fixed -> new Fix("Count it once, on entry", now -> fixed));
        Optional<Fix> atStart = OneOffs.movedToStart(project, place.index(), outcome)
                .map(fixed -> new Fix("Count it once, at the start", now -> fixed))
                .or(() -> OneOffs.movedToFirstEntry(project, place.index(), outcome)
                        .map(fixed -> new Fix("Count it once, on entry in cycle 1", now -> fixed)));
        return Stream.concat(onEntry.stream(), atStart.stream()).toList();
    }

    private static List<Fix> distribution(Project project, Place place) {
        Fix toMean = new Fix(
                "Set the value to the mean",
                now -> withDrawn(
                        now, place, drawn -> FormulaPlaces.set(now, place.at("value"), rounded(drawn.mean()))));
        String family = Lexer.tokens(FormulaPlaces.get(project, place).text())
                .get(0)
                .text()
                .toLowerCase(Locale.ROOT);
        return Set.of("beta", "gamma", "lognormal", "normal").contains(family)
                ? List.of(
                        new Fix(
                                "Centre it on the value",
                                now -> withDrawn(
                                        now,
                                        place,
                                        drawn -> FormulaPlaces.set(
                                                now,
                                                place,
                                                Formula.of(family + "(sd = " + rounded(drawn.sd()) + ")")))),
                        toMean)
                : List.of(toMean);
    }

    private static Project withDrawn(Project project, Place place, Function<Distribution, Project> change) {
        Parameter parameter = project.parameters().get(place.index());
        return new BaseValues(new Symbols(project, new Problems()))
                .distribution(parameter, parameter.distribution())
                .value()
                .map(change)
                .orElse(project);
    }

    private static Formula rounded(double number) {
        return Formula.of(Numbers.rounded(number, 6));
    }
}
