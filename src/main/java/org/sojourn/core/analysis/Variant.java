package org.sojourn.core.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.formula.WrittenDistribution;
import org.sojourn.core.formula.syntax.Syntax;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.Scenario;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.ResolvedModel;

/**
 * A project with some values replaced: by a scenario, on the command line or with a slider. A distribution whose draws
 * would override a replaced value is switched off, with a warning.
 *
 * @param psaWarnings what a PSA of this variant must say about that
 */
public record Variant(Project project, List<Problem> psaWarnings) {
    public static Variant of(Project project) {
        return new Variant(project, List.of());
    }

    public Checked<Variant> withScenario(String name) {
        int index = Named.indexOf(project.scenarios(), name);
        if (index < 0) {
            List<String> names = Named.names(project.scenarios());
            return Checked.error(
                    Place.of(Place.Part.SCENARIO),
                    Spelling.noSuch("scenario", name, names)
                            + (names.isEmpty()
                                    ? " The project has none."
                                    : " The scenarios are " + String.join(", ", names) + "."));
        }
        Scenario scenario = project.scenarios().get(index);
        return new Variant(project.withSettings(project.settings().overriddenBy(scenario.settings())), psaWarnings)
                .withValues(scenario.parameters(), Place.of(Place.Part.SCENARIO, index, scenario));
    }

    /** A name that is no parameter is an error at {@code origin}. */
    public Checked<Variant> withValues(Map<String, Formula> values, Place origin) {
        // A table's input becomes a parameter of the variant's own, which can then be changed alone.
        return new Variant(values.isEmpty() ? project : TableInputs.writtenOut(project), psaWarnings)
                .replacing(values, origin);
    }

    private Checked<Variant> replacing(Map<String, Formula> values, Place origin) {
        Problems problems = new Problems();
        List<Problem> warnings = new ArrayList<>(psaWarnings);
        Set<String> fromPopulation = PopulationRows.overriddenIn(project);
        Set<String> replaced = new LinkedHashSet<>();
        Project changed = project;
        for (Map.Entry<String, Formula> entry : values.entrySet()) {
            String name = entry.getKey();
            int index = Named.indexOf(project.parameters(), name);
            if (index < 0) {
                problems.error(origin.at("parameters", name), project.lacking(Place.Part.PARAMETER, name));
            } else if (fromPopulation.contains(name)) {
                problems.warning(
                        project.placeOf(Place.Part.PARAMETER, index),
                        "The population's column " + name + " sets this parameter for each row, so the value "
                                + entry.getValue() + " is not used.");
            } else if (!entry.getValue().equals(project.parameters().get(index).value())) {
                replaced.add(name);
                changed = switchOffJoints(
                        changed.changeParameter(index, parameter -> parameter.withValue(entry.getValue())),
                        index,
                        warnings);
            }
        }
        if (!replaced.isEmpty()) {
            changed = switchOffDistributions(changed, replaced, warnings);
            warnOfDependents(changed, replaced, warnings);
        }
        return problems.around(new Variant(changed, List.copyOf(warnings)));
    }

    /** Judged once all the values are in, as one may rest on another. */
    private Project switchOffDistributions(Project changed, Set<String> replaced, List<Problem> warnings) {
        BaseValues base = BaseValues.of(changed);
        Project rest = changed;
        for (int i = 0; i < changed.parameters().size(); i++) {
            Parameter parameter = changed.parameters().get(i);
            Optional<String> why = whyOff(base, parameter, replaced);
            if (why.isPresent()) {
                String name = parameter.name();
                warnings.add(Problem.warning(
                        changed.placeOf(Place.Part.PARAMETER, i).at("distribution"),
                        "The value of " + name + why.get()));
                List<Joint> joints = rest.psa().joint().stream()
                        .map(joint -> joint instanceof Joint.Multinormal ? joint.without(name) : joint)
                        .filter(joint -> !(joint instanceof Joint.Multinormal normal
                                && normal.parameters().isEmpty()))
                        .toList();
                rest = rest.changeParameter(i, old -> old.withDistribution(Formula.NONE))
                        .withPsa(rest.psa().withJoint(joints).withoutCorrelationsOf(name));
            }
        }
        return rest;
    }

    private Optional<String> whyOff(BaseValues base, Parameter parameter, Set<String> replaced) {
        String name = parameter.name();
        if ((parameter.distribution().isBlank() && !isInMultinormal(name))
                || base.resolved().parameter(name).isEmpty()) {
            return Optional.empty();
        }
        Set<String> behind = base.resolved().namesBehind(List.of(parameter.value()));
        if (replaced.contains(name)
                && base.resolved().resolve(parameter.value()) instanceof Resolved.Reference
                && behind.stream().anyMatch(this::isDrawn)) {
            return Optional.of(" was replaced by " + parameter.value()
                    + ", so it takes the same draws, and its own distribution is switched off for this run.");
        }
        if (replaced.contains(name) && !follows(parameter) && !isInMultinormal(name)) {
            return Optional.of(
                    " was replaced, and " + parameter.distribution()
                            + " is not centred on it, so the distribution is switched off for this run. To keep it, write it in terms of base.");
        }
        if (!replaced.contains(name) && Collections.disjoint(behind, replaced)) {
            return Optional.empty();
        }

        // A mistake in the value, or one that the distribution had before, is left to be reported.
        return !isCentred(base, name)
                        && !base.resolved().problems().hasErrors()
                        && isCentred(BaseValues.of(project), name)
                ? Optional.of(
                        " was changed to one on which its distribution cannot be centred, so that is switched off for this run.")
                : Optional.empty();
    }

    private boolean isCentred(BaseValues base, String name) {
        Parameter parameter = Named.find(base.project().parameters(), name).orElseThrow();
        Checked<?> made = isInMultinormal(name)
                ? base.valueOf(name, Place.of(Place.Part.PARAMETER))
                : base.distribution(parameter, parameter.distribution());
        return !made.failed();
    }

    private boolean isInMultinormal(String name) {
        return project.psa().joint().stream()
                .anyMatch(joint -> joint instanceof Joint.Multinormal normal
                        && normal.parameters().contains(name));
    }

    /** Of a parameter or a fit, before the change. */
    private boolean isDrawn(String name) {
        return Named.find(project.parameters(), name)
                        .filter(parameter -> parameter.distribution().isPresent())
                        .isPresent()
                || Named.find(project.fits(), name)
                        .filter(fit -> fit.uncertaintyOrDefault() != Fit.Uncertainty.NONE)
                        .isPresent()
                || project.psa().joint().stream()
                        .anyMatch(joint -> joint.members(project.tables()).contains(name));
    }

    private static Project switchOffJoints(Project project, int index, List<Problem> warnings) {
        String name = project.parameters().get(index).name();
        List<Joint> kept = new ArrayList<>();
        List<DataTable> tables = new ArrayList<>(project.tables());
        for (Joint joint : project.psa().joint()) {
            Optional<DataTable> samples = joint instanceof Joint.Samples given
                    ? Named.find(tables, given.table())
                            .filter(table -> table.column(name).isPresent())
                    : Optional.empty();
            if (joint instanceof Joint.Dirichlet dirichlet
                    && dirichlet.parameters().contains(name)) {
                warnings.add(Problem.warning(
                        project.placeOf(Place.Part.PARAMETER, index),
                        "The value of " + name + " was replaced, so the Dirichlet draw of "
                                + String.join(", ", dirichlet.parameters()) + " is switched off for this run."));
            } else if (samples.isPresent()) {
                DataTable table = samples.get();
                warnings.add(Problem.warning(
                        project.placeOf(Place.Part.PARAMETER, index),
                        "The value of " + name + " was replaced, so its samples in the table " + table.name()
                                + " are switched off for this run."));
                // A copy, as formulas may read the table too.
                DataTable rest = table.withName(table.name() + " without " + name)
                        .withColumns(table.columns().stream()
                                .filter(column -> !column.name().equals(name))
                                .toList());
                if (!rest.columns().isEmpty()) {
                    tables.add(rest);
                    kept.add(new Joint.Samples(rest.name()));
                }
            } else {
                kept.add(joint);
            }
        }
        return project.withTables(tables).withPsa(project.psa().withJoint(kept));
    }

    /** A parameter that is worked out from a replaced one loses that link where it is drawn from fixed figures. */
    private static void warnOfDependents(Project project, Set<String> replaced, List<Problem> warnings) {
        ResolvedModel resolved = ResolvedModel.quiet(project);
        Place.forEach(Place.Part.PARAMETER, project.parameters(), (place, parameter) -> {
            List<String> lost = follows(parameter)
                    ? List.of()
                    : resolved.parametersBehind(List.of(parameter.value())).stream()
                            .filter(replaced::contains)
                            .filter(name -> !resolved.parametersBehind(List.of(parameter.distribution()))
                                    .contains(name))
                            .toList();
            if (!lost.isEmpty()) {
                warnings.add(Problem.warning(
                        place.at("distribution"),
                        "The value of " + parameter.name() + " depends on " + String.join(", ", lost)
                                + ", which was replaced, but its draws from " + parameter.distribution()
                                + " do not. To make them follow, write the distribution in terms of base."));
            }
        });
    }

    /** A distribution that cannot be read is kept, so that its mistake is reported. */
    private static boolean follows(Parameter parameter) {
        try {
            return Syntax.of(parameter.distribution())
                    .tree()
                    .map(tree -> WrittenDistribution.of(tree).follows(parameter.name()))
                    .orElse(true);
        } catch (InvalidInput unreadable) {
            return true;
        }
    }
}
