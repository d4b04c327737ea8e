package org.sojourn.core.edit.fix;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sojourn.core.analysis.traps.Harms;
import org.sojourn.core.analysis.traps.JointCentres;
import org.sojourn.core.analysis.traps.OneOffs;
import org.sojourn.core.analysis.traps.StayLimits;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.edit.Removal;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.edit.Things;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Outcome;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Remedy;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.sampling.Distribution;

/** The edits that carry out a problem's {@link Remedy}. Finding them is quick; the work is done when one is applied. */
public final class Fixes implements Remedy.Visitor<List<Fix>> {
    private final Project project;
    private final Place place;

    private Fixes(Project project, Place place) {
        this.project = project;
        this.place = place;
    }

    /** None if the project has changed so that the remedy no longer applies. */
    public static List<Fix> of(Project project, Problem problem) {
        Remedy remedy = problem.remedy();
        return remedy == null ? List.of() : remedy.accept(new Fixes(project, problem.place()));
    }

    @Override
    public List<Fix> rewrite(Remedy.Rewrite rewrite) {
        return rewrite.appliedTo(FormulaPlaces.get(project, place).text()).stream()
                .map(text -> new Fix(rewrite.title(), now -> FormulaPlaces.set(now, place, Formula.of(text))))
                .toList();
    }

    @Override
    public List<Fix> newParameter(Remedy.NewParameter unknown) {
        // The names in a fit are columns of its data.
        return place.part() != Part.FIT
                        && Rename.objection(project, Part.PARAMETER, unknown.name())
                                .isEmpty()
                ? List.of(new Fix(
                        "Make it a parameter",
                        now -> Parameters.added(now, Parameter.of(unknown.name(), Formula.NONE))))
                : List.of();
    }

    @Override
    public List<Fix> rates(Remedy.Rates rates) {
        return rates
                .appliedTo(project.transitions())
                .map(project::withTransitions)
                .map(mended -> new Fix("Use these rates", now -> mended))
                .stream()
                .toList();
    }

    @Override
    public List<Fix> change(Remedy.Change change) {
        return List.of(Fix.of(change));
    }

    @Override
    public List<Fix> trap(Trap trap) {
        // The list of problems can be an edit behind the project.
        boolean stillThere = place.part() == Part.JOINT
                ? place.index() < project.psa().joint().size()
                : Things.at(project, place)
                        .filter(thing -> thing.name().equals(place.name()))
                        .isPresent();
        return stillThere ? fixes(trap, project, place) : List.of();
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
            case HARM_AS_EFFECT ->
                Harms.averted(project, place.index())
                        .map(mended -> new Fix("Count those averted", now -> mended))
                        .stream()
                        .toList();
            case VALUE_IN_DEATH -> inDeath(project, place);
            case UNUSED_PARAMETER -> List.of(new Fix("Delete the parameter", now -> Removal.of(now, place)));
            case RANGE_WITHOUT_VALUE ->
                List.of(new Fix(
                        "Extend the range to the value",
                        now -> FormulaPlaces.set(now, place, Formula.of(Variable.BASE))));
            case DISTRIBUTION_OFF_VALUE -> distribution(project, place);
            case JOINT_DRAW_OFF_VALUES ->
                List.of(new Fix("Set the values to the means", now -> JointCentres.centred(now, place)));
            case NUMBERED_GROUPS ->
                List.of(new Fix(
                        "Fit them as groups",
                        now -> FitFixes.grouped(
                                now, place.index(), place.field().substring("covariates.".length()))));
            case UNSETTLED_SHAPE -> FitFixes.simpler(project, place.index());
            case SAMPLES_REUSED ->
                project.psa().joint().get(place.index()) instanceof Joint.Samples samples
                        ? Named.find(project.tables(), samples.table()).stream()
                                .map(DataTable::rowCount)
                                .map(rows -> new Fix(
                                        "Run " + Numbers.count(rows, "draw"),
                                        now -> now.withPsa(now.psa().withDraws(rows))))
                                .toList()
                        : List.of();
            case DISTRIBUTION_HIDES_INPUTS ->
                List.of(new Fix("Remove the distribution", now -> FormulaPlaces.set(now, place, Formula.NONE)
                        .withPsa(now.psa().withoutCorrelationsOf(place.name()))));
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

    private static List<Fix> inDeath(Project project, Place place) {
        String outcome = place.field().substring("values.".length());
        Fix remove = new Fix("Remove it", now -> FormulaPlaces.set(now, place, Formula.NONE));
        String amount = FormulaPlaces.get(project, place).text();
        boolean isCost = Named.find(project.outcomes(), outcome)
                .filter(one -> one.role() == Outcome.Role.COST)
                .isPresent();
        return isCost
                ? List.of(
                        new Fix(
                                "Count it once, on entry",
                                now -> OneOffs.toEntry(now, place.index(), outcome, "", amount)),
                        remove)
                : List.of(remove);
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
        return new BaseValues(new ResolvedModel(project, new Problems()))
                .distribution(parameter, parameter.distribution())
                .value()
                .map(change)
                .orElse(project);
    }

    private static Formula rounded(double number) {
        return Formula.of(Numbers.rounded(number, 6));
    }
}
