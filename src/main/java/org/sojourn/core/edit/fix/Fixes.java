package org.sojourn.core.edit.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.sojourn.core.analysis.traps.JointCentres;
import org.sojourn.core.analysis.traps.OneOffs;
import org.sojourn.core.analysis.traps.StayLimits;
import org.sojourn.core.edit.FormulaPlaces;
import org.sojourn.core.edit.Parameters;
import org.sojourn.core.edit.Removal;
import org.sojourn.core.edit.Rename;
import org.sojourn.core.edit.Things;
import org.sojourn.core.formula.TableInputs;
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
import org.sojourn.core.model.problem.Remedy;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.resolve.BaseValues;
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
                ? one("Make it a parameter", now -> Parameters.added(now, Parameter.of(unknown.name(), Formula.NONE)))
                : List.of();
    }

    @Override
    public List<Fix> rates(Remedy.Rates rates) {
        return ready("Use these rates", rates.appliedTo(project.transitions()).map(project::withTransitions));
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
        return stillThere ? fixes(trap) : List.of();
    }

    private List<Fix> fixes(Trap trap) {
        int at = place.index();
        return switch (trap) {
            case ONE_OFF_AS_VALUE -> oneOff();
            case LOW_STATE_TIME_LIMIT -> one("Raise the limit", now -> StayLimits.raised(now, at));
            case UNREACHED_STATE -> one("Delete the state", now -> Removal.of(now, place));
            case HARM_AS_EFFECT ->
                one("Count those averted", now -> now.changeOutcome(at, harm -> harm.withBetter(Outcome.Better.LOWER)));
            case VALUE_IN_DEATH -> inDeath();
            case UNUSED_PARAMETER -> one("Delete the parameter", now -> Removal.of(now, place));
            case RANGE_WITHOUT_VALUE ->
                one("Extend the range to the value", now -> FormulaPlaces.set(now, place, Formula.of(Variable.BASE)));
            case DISTRIBUTION_OFF_VALUE -> distribution();
            case JOINT_DRAW_OFF_VALUES -> one("Set the values to the means", now -> JointCentres.centred(now, place));
            case NUMBERED_GROUPS -> one("Fit them as groups", now -> FitFixes.grouped(now, at, key()));
            case UNSETTLED_SHAPE -> FitFixes.simpler(project, at);
            case SAMPLES_REUSED ->
                project.psa().joint().get(at) instanceof Joint.Samples samples
                        ? Named.find(project.tables(), samples.table()).stream()
                                .map(DataTable::rowCount)
                                .map(rows -> new Fix(
                                        "Run " + Numbers.count(rows, "draw"),
                                        now -> now.withPsa(now.psa().withDraws(rows))))
                                .toList()
                        : List.of();
            case DISTRIBUTION_HIDES_INPUTS ->
                one("Remove the distribution", now -> FormulaPlaces.set(now, place, Formula.NONE)
                        .withPsa(now.psa().withoutCorrelationsOf(place.name())));
        };
    }

    private List<Fix> oneOff() {
        if (place.part() != Part.STATE || !place.field().startsWith("values.")) {
            return List.of();
        }
        int state = place.index();
        List<Fix> fixes =
                new ArrayList<>(ready("Count it once, on entry", OneOffs.movedToEntry(project, state, key())));
        Optional<Project> atStart = OneOffs.movedToStart(project, state, key());
        fixes.addAll(
                atStart.isPresent()
                        ? ready("Count it once, at the start", atStart)
                        : ready(
                                "Count it once, on entry in cycle 1",
                                OneOffs.movedToFirstEntry(project, state, key())));
        return fixes;
    }

    private List<Fix> inDeath() {
        Fix remove = new Fix("Remove it", now -> FormulaPlaces.set(now, place, Formula.NONE));
        String amount = FormulaPlaces.get(project, place).text();
        Fix once = new Fix("Count it once, on entry", now -> OneOffs.toEntry(now, place.index(), key(), "", amount));
        boolean isCost = Named.find(project.outcomes(), key())
                .filter(one -> one.role() == Outcome.Role.COST)
                .isPresent();
        return isCost ? List.of(once, remove) : List.of(remove);
    }

    private List<Fix> distribution() {
        String family = Lexer.tokens(FormulaPlaces.get(project, place).text())
                .get(0)
                .text()
                .toLowerCase(Locale.ROOT);
        Fix toMean = fromDrawn("Set the value to the mean", place.at("value"), drawn -> rounded(drawn.mean()));
        Fix centre = fromDrawn("Centre it on the value", place, drawn -> family + "(sd = " + rounded(drawn.sd()) + ")");
        return Set.of("beta", "gamma", "lognormal", "normal").contains(family)
                ? List.of(centre, toMean)
                : List.of(toMean);
    }

    /** Writes a formula that is made from the parameter's distribution. */
    private Fix fromDrawn(String title, Place target, Function<Distribution, String> formula) {
        return new Fix(title, now -> {
            Parameter parameter = TableInputs.allParameters(now).get(place.index());
            return BaseValues.of(now)
                    .distribution(parameter, parameter.distribution())
                    .value()
                    .map(drawn -> FormulaPlaces.set(now, target, Formula.of(formula.apply(drawn))))
                    .orElse(now);
        });
    }

    /** The outcome or covariate that the place's field names. */
    private String key() {
        return place.field().substring(place.field().indexOf('.') + 1);
    }

    private static List<Fix> one(String title, UnaryOperator<Project> change) {
        return List.of(new Fix(title, change));
    }

    /** For an edit that had to be made to find out whether it can be. */
    private static List<Fix> ready(String title, Optional<Project> mended) {
        return mended.isEmpty() ? List.of() : one(title, now -> mended.get());
    }

    private static String rounded(double number) {
        return Numbers.exact(Numbers.rounded(number, 6));
    }
}
