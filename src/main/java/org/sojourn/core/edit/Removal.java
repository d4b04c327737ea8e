package org.sojourn.core.edit;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.data.Population;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.project.Traversal;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.core.model.setup.Rewriter;

/**
 * Deletes a part of the project and whatever needs it, such as a state's transitions. A formula that names it is left
 * as it is, to show as an error: no value is made up for it.
 */
public final class Removal {
    private Removal() {}

    /** Several things at once, whose places are all those of the project given. */
    public static Project of(Project project, Collection<Place> things) {
        // Those that deleting a named thing can shift go first, and each list from its end.
        Comparator<Place> order = Comparator.comparing(
                        (Place place) -> Things.at(project, place).isPresent())
                .thenComparingInt(place -> -place.index());
        Project changed = project;
        for (Place thing :
                things.stream().map(Place::whole).distinct().sorted(order).toList()) {
            changed = of(changed, thing);
        }
        return changed;
    }

    public static Project of(Project project, Place thing) {
        Project rest = withoutItself(project, thing);
        String name = Things.at(project, thing).map(Named::name).orElse("");
        if (Named.indexOf(rest.named(thing.part()), name) >= 0) {
            return rest; // Another of the same name remains, and the references now mean that one.
        }
        if (thing.part() == Place.Part.TABLE) {
            for (String input : InputNames.named(project, thing.index())) {
                rest = forgetting(rest, Place.Part.PARAMETER, input);
            }
        }
        return forgetting(rest, thing.part(), name);
    }

    private static Project forgetting(Project rest, Place.Part part, String name) {
        Project withoutEntries = Traversal.of(rest, new Rewriter() {
            @Override
            public Map<String, Formula> entries(Place map, Place.Part kind, Map<String, Formula> formulas) {
                return kind == part ? Edits.put(formulas, name, Formula.NONE) : formulas;
            }
        });
        return withoutReferences(withoutEntries, part, name)
                .changeSetups(setups -> setups.rewritten(
                        Rewriter.ofNames(part, (place, written) -> written.equals(name) ? "" : written)));
    }

    private static Project withoutReferences(Project rest, Place.Part part, String name) {
        return switch (part) {
            case PARAMETER -> withoutParameter(rest, name);
            case TABLE -> withoutTable(rest, name);

            case STATE ->
                rest.withTransitions(keeping(
                        rest.transitions(),
                        move -> !move.from().equals(name) && !move.to().equals(name)));
            case OUTCOME ->
                rest.settings().text(Setting.EFFECT).equals(name) ? rest.withSetting(Setting.EFFECT, "") : rest;
            case STRATEGY -> Strategies.forgetting(rest, name);
            default -> rest;
        };
    }

    private static Project withoutItself(Project project, Place thing) {
        int at = thing.index();
        PsaSetup psa = project.psa();
        return switch (thing.part()) {
            case PARAMETER -> project.withParameters(Edits.removed(project.parameters(), at));
            case FUNCTION -> project.withFunctions(Edits.removed(project.functions(), at));
            case TABLE -> project.withTables(Edits.removed(project.tables(), at));
            case FIT -> project.withFits(Edits.removed(project.fits(), at));
            case TRACKER -> project.withTrackers(Edits.removed(project.trackers(), at));
            case STRATEGY -> project.withStrategies(Edits.removed(project.strategies(), at));
            case OUTCOME -> project.withOutcomes(Edits.removed(project.outcomes(), at));
            case STATE -> project.withStates(Edits.removed(project.states(), at));
            case TRANSITION -> project.withTransitions(Edits.removed(project.transitions(), at));
            case SCENARIO -> project.withScenarios(Edits.removed(project.scenarios(), at));
            case JOINT -> project.withPsa(psa.withJoint(Edits.removed(psa.joint(), at)));
            case CORRELATION -> project.withPsa(psa.withCorrelations(Edits.removed(psa.correlations(), at)));
            case POPULATION -> project.withPopulation(null);
            default -> throw new IllegalArgumentException("Cannot delete " + thing);
        };
    }

    private static Project withoutParameter(Project project, String name) {
        PsaSetup psa = project.psa();
        List<Joint> joints = psa.joint().stream()
                .filter(joint -> joint instanceof Joint.Samples
                        || !joint.members(project.tables()).equals(List.of(name)))
                .map(joint -> joint.without(name))
                .toList();
        return project.withPsa(psa.withJoint(joints).withoutCorrelationsOf(name));
    }

    private static Project withoutTable(Project project, String name) {
        Population people = project.population();
        return project.withPopulation(people != null && people.table().equals(name) ? null : people)
                .withPsa(project.psa()
                        .withJoint(keeping(project.psa().joint(), joint -> !joint.equals(new Joint.Samples(name)))));
    }

    private static <T> List<T> keeping(List<T> items, Predicate<T> wanted) {
        return items.stream().filter(wanted).toList();
    }
}
