package org.sojourn.core.analysis.psa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Parameter;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.InvalidInput;
import org.sojourn.core.model.problem.Limits;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Spelling;
import org.sojourn.core.model.problem.Trap;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.core.resolve.BaseValues;
import org.sojourn.core.resolve.Fits;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.sampling.Dirichlet;
import org.sojourn.core.sampling.FitSource;
import org.sojourn.core.sampling.GivenSamples;
import org.sojourn.core.sampling.Independent;
import org.sojourn.core.sampling.Multinormal;
import org.sojourn.core.sampling.Source;

/** Reads a project's distributions, joint draws and correlations into the sources that draw them. */
final class SourceReader {
    private final Project project;
    private final Problems problems;
    private final ResolvedModel resolved;
    private final BaseValues base;
    private final Set<String> fromPopulation;
    private final Set<String> drawnJointly = new HashSet<>();

    SourceReader(Project project, Problems problems) {
        this.project = project;
        this.problems = problems;
        // The base case reports the mistakes in values itself.
        resolved = ResolvedModel.quiet(project);
        base = new BaseValues(resolved);
        fromPopulation = PopulationRows.overriddenIn(project);
    }

    List<Source> read() {
        int draws = project.psa().draws();
        if (draws < 1 || draws > Limits.DRAWS) {
            problems.error(
                    PsaSetup.DRAWS,
                    "A PSA takes from 1 to " + Numbers.count(Limits.DRAWS) + " draws, not " + Numbers.count(draws)
                            + ".");
        }
        List<Source> joint = new ArrayList<>();
        for (int i = 0; i < project.psa().joint().size(); i++) {
            readJoint(project.psa().joint().get(i), Place.numbered(Place.Part.JOINT, i))
                    .ifPresent(joint::add);
        }
        List<Source> sources = new ArrayList<>(
                new Correlations(project, problems).tie(readDistributions(), drawnJointly, fromPopulation));
        sources.addAll(joint);
        for (Fit fit : Fits.inUse(resolved)) {
            int tableRows = resolved.table(fit.table()).map(DataTable::rowCount).orElse(0);
            resolved.fitted(project.fits().indexOf(fit))
                    .flatMap(fitted -> FitSource.of(fit, fitted, tableRows))
                    .ifPresent(sources::add);
        }
        warnOfSharedStreams();
        HiddenInputs.warn(base, sources, problems);
        return sources;
    }

    private Map<String, Independent> readDistributions() {
        Map<String, Independent> read = new LinkedHashMap<>();
        for (Parameter parameter : TableInputs.allParameters(project)) {
            String name = parameter.name();
            if (parameter.distribution().isBlank()
                    || fromPopulation.contains(name)
                    || resolved.parameter(name).isEmpty()) {
                continue;
            }
            if (drawnJointly.contains(name)) {
                problems.warning(
                        resolved.placeOf(name).at("distribution"),
                        name + " is drawn jointly with others, so this distribution is not used.");
            } else if (!base.staysAtZero(parameter)) {
                problems.take(base.distribution(parameter, parameter.distribution()))
                        .ifPresent(distribution -> read.put(name, new Independent(slot(parameter), distribution)));
            }
        }
        return read;
    }

    private Optional<Source> readJoint(Joint joint, Place place) {
        try {
            if (joint instanceof Joint.Dirichlet dirichlet) {
                return dirichlet(dirichlet, place);
            }
            return joint instanceof Joint.Multinormal multinormal
                    ? multinormal(multinormal, place)
                    : samples((Joint.Samples) joint, place);
        } catch (InvalidInput refused) {
            problems.error(place, refused.explanation());
            return Optional.empty();
        }
    }

    private Optional<Source> dirichlet(Joint.Dirichlet joint, Place place) {
        List<Source.Slot> slots = claim(joint.parameters(), place);
        if (joint.counts().size() != slots.size()) {
            throw new InvalidInput("The Dirichlet draw of " + String.join(", ", joint.parameters()) + " has "
                    + slots.size() + " parameters but " + joint.counts().size() + " counts. Give one count for each.");
        }
        return numbers(
                        slots.size(),
                        i -> base.number(joint.counts().get(i), place.at("counts", Integer.toString(i + 1))))
                .map(counts -> new Dirichlet(slots, counts));
    }

    private Optional<Source> multinormal(Joint.Multinormal joint, Place place) {
        List<Source.Slot> slots = claim(joint.parameters(), place);
        int size = slots.size();
        if (joint.covariance().size() != size || joint.covariance().stream().anyMatch(row -> row.size() != size)) {
            throw new InvalidInput("The covariance of " + String.join(", ", joint.parameters()) + " needs " + size
                    + " rows of " + size + " numbers.");
        }
        double[][] covariance = joint.covariance().stream()
                .map(row -> row.stream().mapToDouble(Double::doubleValue).toArray())
                .toArray(double[][]::new);
        return numbers(
                        size,
                        i -> base.valueOf(
                                slots.get(i).name(),
                                resolved.placeOf(slots.get(i).name()).at("value")))
                .map(means -> new Multinormal(slots, means, covariance));
    }

    private Optional<Source> samples(Joint.Samples joint, Place place) {
        DataTable table = resolved.table(joint.table())
                .orElseThrow(() -> new InvalidInput(project.lacking(Place.Part.TABLE, joint.table())));
        List<Column> used = new ArrayList<>();
        for (Column column : table.columns()) {
            if (resolved.parameter(column.name()).isEmpty()) {
                problems.warning(
                        place,
                        "The column " + column.name() + " of the table " + table.name()
                                + " is no parameter, so it is not used."
                                + Spelling.didYouMean(column.name(), Named.names(TableInputs.allParameters(project))));
                continue;
            }
            if (table.isInput(column.name())) {
                throw new InvalidInput(table.refusingInput(column.name()));
            }
            IntStream.range(0, column.size())
                    .filter(row -> !column.isNumber(row))
                    .findFirst()
                    .ifPresent(row -> problems.error(
                            place,
                            "In the table " + table.name() + ", row " + (row + 1) + " of the column " + column.name()
                                    + " is no number, so it cannot be a draw."));
            used.add(column);
        }
        if (table.rowCount() == 0 || used.isEmpty()) {
            throw new InvalidInput(
                    "The table " + table.name() + " has no samples: it needs rows, and columns named as parameters.");
        }
        claim(used.stream().map(Column::name).toList(), place);
        int draws = project.psa().draws();
        if (table.rowCount() < draws) {
            problems.trap(
                    Trap.SAMPLES_REUSED,
                    place,
                    "The table " + table.name() + " has " + Numbers.count(table.rowCount(), "sample") + " for "
                            + Numbers.count(draws)
                            + " draws, so its rows are used again. Repeats add no precision, and are not counted in standard errors or the EVPPI. Give it more rows, or run fewer draws.");
        }
        return Optional.of(new GivenSamples(used));
    }

    private List<Source.Slot> claim(List<String> names, Place place) {
        if (names.isEmpty()) {
            throw new InvalidInput("The joint draw has no parameters. Add some, or remove it.");
        }
        List<Source.Slot> slots = new ArrayList<>();
        for (String name : names) {
            Parameter parameter = resolved.parameter(name)
                    .orElseThrow(() -> new InvalidInput(project.lacking(Place.Part.PARAMETER, name)));
            if (!drawnJointly.add(name)) {
                throw new InvalidInput(name + " stands in a joint draw twice. Keep it in one.");
            }
            if (fromPopulation.contains(name)) {
                problems.warning(
                        place,
                        "The population's column " + name
                                + " sets that parameter for each row, so its draws are not used.");
            }

            slots.add(slot(parameter));
        }
        return slots;
    }

    private Optional<double[]> numbers(int count, IntFunction<Checked<Double>> number) {
        double[] numbers = IntStream.range(0, count)
                .mapToDouble(i -> problems.take(number.apply(i)).orElse(Double.NaN))
                .toArray();
        return Arrays.stream(numbers).allMatch(Double::isFinite) ? Optional.of(numbers) : Optional.empty();
    }

    private void warnOfSharedStreams() {
        Map<String, String> users = new HashMap<>();
        for (Parameter parameter : TableInputs.allParameters(project)) {
            boolean isDrawn = parameter.distribution().isPresent() || drawnJointly.contains(parameter.name());
            String other = isDrawn ? users.putIfAbsent(parameter.streamName(), parameter.name()) : null;
            if (other != null
                    && !other.equals(parameter.name())
                    && resolved.parameter(parameter.name()).isPresent()) {
                problems.warning(
                        resolved.placeOf(parameter.name()).at("stream"),
                        parameter.name() + " and " + other + " share the stream " + parameter.streamName()
                                + ", so their draws move together. Give one of them another stream.");
            }
        }
    }

    private static Source.Slot slot(Parameter parameter) {
        return new Source.Slot(parameter.name(), parameter.streamName());
    }
}
