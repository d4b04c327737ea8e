package org.sojourn.io.heemod;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.setup.Joint;

/** The parameters, with their ranges and distributions. */
final class ParameterFile {
    private static final Set<String> KNOWN = Set.of("parameter", "value", "low", "high", "psa");

    private final PendingImport pending;
    private final Translator translator;
    private final List<Parameter> parameters = new ArrayList<>();
    private final List<Joint> joint = new ArrayList<>();

    private ParameterFile(PendingImport pending) {
        this.pending = pending;
        translator = pending.translator();
    }

    static void read(Tabular file, PendingImport pending) {
        ParameterFile reader = new ParameterFile(pending);
        file.columns().stream()
                .filter(column -> !KNOWN.contains(column))
                .forEach(column -> pending.note(
                        file.place(), "The column " + column + " means nothing to heemod, and is left out."));
        file.rows().forEach(row -> namesIn(row).forEach(name -> reader.translator.declare(name, row.place())));
        file.rows().forEach(reader::read);
        pending.change(project ->
                project.withParameters(reader.parameters).withPsa(project.psa().withJoint(reader.joint)));
    }

    /** Several, as in {@code a + b + c}, for a multinomial. */
    private static List<String> namesIn(Tabular.Row row) {
        return Stream.of(row.get("parameter").split("\\+", -1))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private void read(Tabular.Row row) {
        List<String> names = namesIn(row);
        if (names.isEmpty()) {
            pending.note(row.place(), "This row names no parameter, and is left out.");
        } else if (names.stream().anyMatch(name -> Named.indexOf(parameters, translator.nameOf(name)) >= 0)) {
            pending.note(row.place(), row.get("parameter") + " is defined above already. This row is left out.");
        } else if (names.size() > 1) {
            readShares(row, names);
        } else {
            readOne(row, names.get(0));
        }
    }

    private void readOne(Tabular.Row row, String name) {
        Parameter parameter = Parameter.of(translator.nameOf(name), translator.parameter(name, row));
        if (row.get("low").isEmpty() != row.get("high").isEmpty()) {
            pending.note(row.place(), "The range of " + name + " has only one end, so the DSA leaves it out.");
        }
        parameter = parameter.withLow(translator.formula(row, "low")).withHigh(translator.formula(row, "high"));
        if (!row.get("psa").isEmpty()) {
            parameter = parameter.withDistribution(translator.distribution(row.get("psa"), row.at("psa")));
        }
        add(parameter, row);
    }

    /** heemod gives each its share of the counts, and draws them from a Dirichlet. */
    private void readShares(Tabular.Row row, List<String> names) {
        List<String> counts =
                translator.argumentsOf("multinomial", row.get("psa"), row.at("psa")).orElse(List.of()).stream()
                        .map(count -> Arguments.bracketed(count.value()))
                        .toList();
        if (counts.size() != names.size()) {
            pending.note(
                    row.at("psa"),
                    row.get("parameter") + " needs multinomial() with " + names.size()
                            + " counts. These parameters are left out.");
            return;
        }
        if (!(row.get("low") + row.get("high")).isEmpty()) {
            pending.note(row.place(), "A range for several parameters at once is left out.");
        }
        List<String> here = names.stream().map(translator::nameOf).toList();
        for (int i = 0; i < here.size(); i++) {
            add(Parameter.of(here.get(i), Formula.of(counts.get(i) + " / (" + String.join(" + ", counts) + ")")), row);
        }
        joint.add(new Joint.Dirichlet(here, counts.stream().map(Formula::of).toList()));
    }

    private void add(Parameter parameter, Tabular.Row row) {
        parameters.add(parameter.withAbout(About.NONE.withNotes(row.comment())));
        pending.cameFrom(Place.Part.PARAMETER, parameter.name(), row.place());
    }
}
