package org.sojourn.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.formula.Variable;
import org.sojourn.core.formula.function.Functions;
import org.sojourn.core.formula.function.Signature;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Place.Part;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;

/** Gives something another name and rewrites all that refers to it, so that no result changes. */
public final class Rename {
    private Rename() {}

    /** For a parameter, function, table, fit, tracker, strategy, outcome, state or scenario. A name that will not do is an error. */
    public static Checked<Project> of(Project project, Place thing, String wanted) {
        String from = Things.at(project, thing).orElseThrow().name();
        String to = wanted.strip();
        if (to.equals(from)) {
            return Checked.of(project);
        }
        Optional<String> objection = objection(project, thing.part(), to);
        if (objection.isPresent()) {
            return Checked.error(thing.at("name"), objection.get());
        }
        References references = new References(from, to);
        boolean referredTo = Things.ownsItsName(project, thing)
                && !(Things.VALUES.contains(thing.part()) && Variable.isReserved(from));
        Project rewritten = referredTo ? references.rewrite(project, thing.part()) : project;
        return references.obstacles().around(named(rewritten, thing, to, project));
    }

    public static Checked<Project> column(Project project, String table, String from, String wanted) {
        Place place = Things.named(project, Part.TABLE, table).orElseThrow();
        List<String> columns = References.columnsOf(project, table);
        String to = wanted.strip();
        if (to.equals(from)) {
            return Checked.of(project);
        }
        if (to.isEmpty() || columns.contains(to)) {
            return Checked.error(
                    place,
                    to.isEmpty()
                            ? "A column needs a name."
                            : "The table " + table + " already has a column named " + to + ". Choose another name.");
        }
        References references = new References(from, to);
        Project rewritten = new ColumnReferences(project, table, from, to, references).rewrite();
        Project renamed = rewritten.changeTable(place.index(), data -> data.withColumnName(from, to));
        return references.obstacles().around(InputNames.followed(project, renamed, new ArrayList<>()));
    }

    /** Gives a function these arguments. Where their number stays, a new name in the place of one that goes renames it. */
    public static Checked<Project> arguments(Project project, int function, List<String> wanted) {
        List<String> old = project.functions().get(function).arguments();
        Problems obstacles = new Problems();
        Signature.faultIn(wanted)
                .ifPresent(fault ->
                        obstacles.error(project.placeOf(Part.FUNCTION, function).at("arguments"), fault));
        Project changed = project;
        for (int i = 0; i < old.size() && old.size() == wanted.size(); i++) {
            if (!wanted.contains(old.get(i)) && !old.contains(wanted.get(i))) {
                int at = i;
                References references = new References(old.get(at), wanted.get(at));
                changed = references
                        .toArgument(changed, function)
                        .changeFunction(
                                function,
                                one -> one.withArguments(Edits.changed(one.arguments(), at, name -> wanted.get(at))));
                obstacles.addAll(references.obstacles().toList());
            }
        }
        return obstacles.around(changed.changeFunction(function, one -> one.withArguments(wanted)));
    }

    /** Why a thing of this kind cannot take the name, if it cannot. */
    public static Optional<String> objection(Project project, Part part, String name) {
        boolean value = Things.VALUES.contains(part);
        if (name.isBlank()) {
            return Optional.of("The " + part.key() + " needs a name.");
        }
        if (value
                ? Variable.isReserved(name) || name.equals(Variable.NEVER.key())
                : part == Part.STRATEGY && name.equals(ByStrategy.DEFAULT)) {
            return Optional.of(name + " has a meaning of its own in formulas. Choose another name.");
        }
        if (part == Part.FUNCTION && Functions.named(name).isPresent()) {
            return Optional.of(name + "() is a built-in function. Choose another name.");
        }
        if (value && TableInputs.find(project, name).isPresent()) {
            return Optional.of(name + " is the name of a table's input. Choose another name.");
        }
        return (value ? Things.valueNamed(project, name) : Things.named(project, part, name))
                .map(other -> "There is already " + (other.part() == Part.OUTCOME ? "an " : "a ")
                        + other.part().key() + " named " + name + ". Choose another name.");
    }

    private static Project named(Project project, Place thing, String name, Project before) {
        int at = thing.index();
        return switch (thing.part()) {
            case PARAMETER ->
                project.changeParameter(at, parameter -> parameter
                        .withName(name)
                        .withStream(Parameters.streamAfterRenaming(before, at, name)));
            case STRATEGY ->
                project.changeStrategy(at, strategy -> strategy.withName(name).withAbout(withoutEcho(strategy)));
            case OUTCOME ->
                project.changeOutcome(at, outcome -> outcome.withName(name).withAbout(withoutEcho(outcome)));
            case STATE -> project.changeState(at, state -> state.withName(name).withAbout(withoutEcho(state)));
            case FUNCTION -> project.changeFunction(at, function -> function.withName(name));
            case TABLE ->
                InputNames.followed(before, project.changeTable(at, table -> table.withName(name)), new ArrayList<>());
            case FIT -> project.changeFit(at, fit -> fit.withName(name));
            case TRACKER ->
                project.withTrackers(Edits.changed(project.trackers(), at, tracker -> tracker.withName(name)));
            case SCENARIO ->
                project.withScenarios(Edits.changed(project.scenarios(), at, scenario -> scenario.withName(name)));
            default -> throw new IllegalArgumentException("A " + thing.part().key() + " has no name");
        };
    }

    /** Clears a label that merely repeats the old name, as it would hide the new one. */
    private static About withoutEcho(Named thing) {
        return thing.about().label().equalsIgnoreCase(thing.name().replace('_', ' '))
                ? thing.about().withLabel("")
                : thing.about();
    }
}
