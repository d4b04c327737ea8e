package org.sojourn.export.report;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.export.report.document.Grid;
import org.sojourn.export.report.document.Grid.Entry;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Lists;
import org.sojourn.presentation.Phrases;

/** Every parameter with its range, distribution and source; then the fits, and the formulas that use them all. */
final class Inputs {
    private static final Pattern PLAIN_NUMBER = Pattern.compile("\\s*-?[0-9.]+([eE][-+]?[0-9]+)?%?\\s*");
    private static final Place PLACE = Place.of(Place.Part.PARAMETER);

    private final Draft draft;
    private final Project project;
    private final BaseValues values;

    private Inputs(Draft draft) {
        this.draft = draft;
        project = draft.project();
        values = BaseValues.of(project);
    }

    static void write(Draft draft) {
        draft.covers(Cheers.PARAMETERS);
        Inputs inputs = new Inputs(draft);
        inputs.parameters();
        inputs.dependence();
        FitInputs.write(draft);
        FormulaInputs.write(draft);
    }

    static boolean isPlain(Formula formula) {
        return PLAIN_NUMBER.matcher(formula.text()).matches();
    }

    /** Whether a formula has no one value, because the population's rows replace a parameter behind it. */
    static boolean restsOnPopulation(ResolvedModel resolved, Formula formula) {
        return !Collections.disjoint(
                populationColumns(resolved.project()), resolved.parametersBehind(List.of(formula)));
    }

    private static List<String> populationColumns(Project project) {
        return Optional.ofNullable(project.population())
                .flatMap(population -> Named.find(project.tables(), population.table()))
                .map(DataTable::columnNames)
                .orElse(List.of());
    }

    private void parameters() {
        if (TableInputs.allParameters(project).isEmpty()) {
            return;
        }
        draft.subheading("Parameters");
        Map<Boolean, List<Parameter>> byDerived =
                TableInputs.allParameters(project).stream().collect(Collectors.partitioningBy(this::isDerived));
        table("Parameters", byDerived.getOrDefault(false, List.of()));
        table("Parameters that are worked out by a formula", byDerived.getOrDefault(true, List.of()));
        long unsourced = TableInputs.allParameters(project).stream()
                .filter(parameter ->
                        isPlain(parameter.value()) && parameter.about().source().isBlank())
                .count();
        draft.note(Words.joined(
                " ",
                "Formulas are as written in the model, and use the names shown under the labels.",
                unsourced == 0
                        ? ""
                        : "No source is given for " + unsourced + " of the parameters that are plain numbers."));
    }

    /** These get a table of their own, where their long formulas have room. */
    private boolean isDerived(Parameter parameter) {
        return !isPlain(parameter.value())
                && !parameter.hasRange()
                && distribution(parameter).equals(Entry.of(""));
    }

    private void table(String caption, List<Parameter> parameters) {
        Map<String, List<Parameter>> groups = parameters.stream()
                .collect(Collectors.groupingBy(Parameter::group, LinkedHashMap::new, Collectors.toList()));
        List<Parameter> firsts =
                groups.values().stream().map(members -> members.get(0)).toList();
        draft.table(
                Grid.of(caption, groups.values().stream().flatMap(List::stream).toList())
                        .text("Parameter", Words::named)
                        .formula("Value", this::value)
                        .text("DSA range", this::range)
                        .formula("PSA distribution", this::distribution)
                        .text("Source and notes", parameter -> Words.source(parameter.about()))
                        .build(parameter -> groups.size() > 1 && firsts.contains(parameter)
                                ? Optional.of(parameter.group().isBlank() ? "Other" : parameter.group())
                                : Optional.empty()));
    }

    private Entry value(Parameter parameter) {
        draft.stopIfCancelled();
        if (populationColumns(project).contains(parameter.name())) {
            return Entry.of("", Words.joined(", ", "From the population table", parameter.unit()));
        }
        String worked = isPlain(parameter.value()) || restsOnPopulation(values.resolved(), parameter.value())
                ? ""
                : values.valueOf(parameter.name(), PLACE)
                        .value()
                        .map(number -> "= " + Display.number(number))
                        .orElse("");
        return Entry.of(parameter.value().text(), Words.joined(" ", worked, parameter.unit()));
    }

    private Entry range(Parameter parameter) {
        if (!parameter.hasRange()) {
            return Entry.of("");
        }
        List<String> ends = Stream.of(parameter.low(), parameter.high())
                .flatMap(end -> values.number(end, PLACE, parameter).value().stream())
                .map(Display::number)
                .toList();
        boolean needsNumbers = ends.size() == 2
                && !(isPlain(parameter.low()) && isPlain(parameter.high()))
                && !restsOnPopulation(values.resolved(), parameter.value());
        String written = parameter.low().text() + " to " + parameter.high().text();
        return needsNumbers ? Entry.of(String.join(" to ", ends), written) : Entry.of(written);
    }

    private Entry distribution(Parameter parameter) {
        if (parameter.distribution().isBlank()) {
            return Entry.of(
                    "",
                    project.psa().joint().stream()
                            .filter(joint -> joint.members(project.tables()).contains(parameter.name()))
                            .map(joint -> kind(joint) + ", below")
                            .findFirst()
                            .orElse(""));
        }
        if (values.staysAtZero(parameter)) {
            return Entry.of("Stays 0");
        }
        return Entry.of(
                parameter.distribution().text(),
                values.distribution(parameter, parameter.distribution())
                        .value()
                        .map(drawn -> "Mean " + Display.number(drawn.mean()) + ", 95% from "
                                + Display.significant(drawn.quantile(0.025), 3) + " to "
                                + Display.significant(drawn.quantile(0.975), 3))
                        .orElse(""));
    }

    private void dependence() {
        PsaSetup psa = project.psa();
        if (psa.joint().isEmpty() && psa.correlations().isEmpty()) {
            return;
        }
        draft.subheading("Parameters that are drawn together");
        draft.table(Grid.of("Joint distributions", psa.joint())
                .text("Distribution", joint -> Entry.of(kind(joint)))
                .formula("Parameters", joint -> Entry.of(String.join(", ", joint.members(project.tables()))))
                .formula("Given by", Inputs::given)
                .build());
        for (Joint joint : psa.joint()) {
            if (joint instanceof Joint.Multinormal normal) {
                draft.table(covariance(normal));
            }
        }
        draft.table(Grid.of("Correlations", psa.correlations())
                .formula("Between", pair -> Entry.of(pair.first()))
                .formula("And", pair -> Entry.of(pair.second()))
                .number("Correlation", pair -> Numbers.exact(pair.rho()))
                .build());
    }

    private static Entry given(Joint joint) {
        if (joint instanceof Joint.Dirichlet shares) {
            return Entry.of(shares.counts().stream().map(Formula::text).collect(Collectors.joining(", ")), "Counts");
        }
        return joint instanceof Joint.Samples samples
                ? Entry.of(samples.table(), "A row of this table for each draw")
                : Entry.of("", "Their values as means, and the covariance below");
    }

    /** As it was given, though that may be of the wrong shape. */
    private static Grid covariance(Joint.Multinormal normal) {
        List<String> names = normal.parameters();
        List<List<Double>> given = normal.covariance();
        List<Integer> rows = Lists.of(Math.min(names.size(), given.size()), row -> row);
        Grid.Builder<Integer> table = Grid.of("Covariance of " + Phrases.listed(names), rows)
                .formula("Parameter", row -> Entry.of(names.get(row)));
        IntStream.range(0, names.size())
                .forEach(i -> table.number(
                        names.get(i),
                        row -> i < given.get(row).size()
                                ? Display.significant(given.get(row).get(i), 6)
                                : ""));
        return table.build();
    }

    private static String kind(Joint joint) {
        return joint instanceof Joint.Dirichlet
                ? "Dirichlet"
                : joint instanceof Joint.Multinormal ? "Multivariate normal" : "Given samples";
    }
}
