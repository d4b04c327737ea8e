package org.sojourn.core.analysis.information;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.core.resolve.ResolvedModel;

/**
 * Something that research might settle: one parameter, or a group.
 *
 * @param name a parameter's name, or the group's
 * @param drawn the names of its columns among the draws
 */
public record Topic(String name, String title, List<String> drawn) {
    public Topic {
        drawn = List.copyOf(drawn);
    }

    /** One for each thing that was drawn. */
    public static List<Topic> eachOf(Psa psa) {
        return psa.draws().names().stream()
                .map(name -> new Topic(name, titleOf(psa.project(), name), List.of(name)))
                .toList();
    }

    /** The label of a parameter, a fit or a fit's coefficient; with the name too, where labels are shared. */
    public static String titleOf(Project project, String name) {
        for (Fit fit : project.fits()) {
            if (name.equals(fit.name()) || name.startsWith(fit.name() + "$")) {
                return fit.title() + name.substring(fit.name().length()).replace("$", ", ");
            }
        }
        String title = Titles.of(TableInputs.allParameters(project), name);
        long sharing = TableInputs.allParameters(project).stream()
                .filter(other -> other.title().equals(title))
                .count();
        return sharing > 1 ? title + " (" + name + ")" : title;
    }

    /** A group whose members cannot all be judged from these draws is an error at the place. */
    public static Checked<Topic> of(Psa psa, InformationSetup.Group group, Place place) {
        Problems problems = new Problems();
        if (group.members().isEmpty()) {
            problems.warning(place, "The group " + group.name() + " has no parameters. Add some, or remove it.");
        }
        List<String> names = psa.draws().names();
        Set<String> drawn = new LinkedHashSet<>();
        for (String member : group.members()) {
            List<String> found = names.stream()
                    .filter(name -> name.equals(member) || name.startsWith(member + "$"))
                    .toList();
            drawn.addAll(found);
            if (found.isEmpty()) {
                problems.add(whyNotDrawn(psa, member, place));
            }
        }
        return problems.around(new Topic(group.name(), group.name(), List.copyOf(drawn)));
    }

    /** A member that is uncertain but has no draws of its own is an error, as its EVPPI would wrongly read 0. */
    private static Problem whyNotDrawn(Psa psa, String member, Place place) {
        Project project = psa.project();
        ResolvedModel resolved = ResolvedModel.quiet(project);
        Optional<Parameter> parameter = resolved.parameter(member);
        if (parameter.isEmpty() && Named.indexOf(project.fits(), member) < 0) {
            return Problem.error(
                    place, Spelling.noSuch("parameter", member, psa.draws().names()));
        }
        Set<String> behind = new LinkedHashSet<>(List.of(member));
        if (parameter.isPresent() && !PopulationRows.overriddenIn(project).contains(member)) {

            behind.addAll(resolved.namesBehind(List.of(parameter.get().value())));
        }
        behind.removeIf(name -> !psa.draws().names().contains(name)
                && Named.find(project.fits(), name)
                        .filter(fit -> fit.uncertaintyOrDefault() != Fit.Uncertainty.NONE)
                        .isEmpty());
        if (behind.isEmpty()) {
            return Problem.warning(
                    place,
                    member
                            + " is not drawn in the PSA, so there is nothing to learn about it. If it is uncertain, give it a distribution.");
        }
        return Problem.error(
                place,
                parameter.isEmpty()
                        ? "The fit " + member
                                + " has no drawn coefficients, so its value of information cannot be estimated. Leave it out, or use a parametric fit in the model."
                        : member + " is not drawn itself, but worked out from " + String.join(", ", behind)
                                + ". Name those instead.");
    }
}
