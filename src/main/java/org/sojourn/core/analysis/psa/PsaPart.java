package org.sojourn.core.analysis.psa;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.MonteCarloError;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.model.ModelType;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.Joint;
import org.sojourn.core.sampling.Resample;

/**
 * A run of consecutive draws of one PSA, invalid ones included. A PSA is one part or many, made by any threads, jobs
 * or machines: joined, they give the same bits. Its numbers are columns with a value a draw, handed out as they are.
 *
 * @param project with the seed, the patients and the number of draws of the whole PSA
 * @param columns what was drawn; each strategy's cost and effect, NaN in an invalid draw; then whether curves crossed, or a simulation's {@link MonteCarloError#packed packed} noise
 * @param notes the run's warnings and, as an error, what was wrong with the first invalid draw
 */
@SuppressWarnings("ArrayRecordComponent")
public record PsaPart(Project project, DrawRange range, List<String> drawn, double[][] columns, List<Problem> notes) {
    public PsaPart {
        drawn = List.copyOf(drawn);
        notes = List.copyOf(notes);
    }

    /** Runs some of the project's draws. An invalid one is an error here unless such draws are dropped. */
    public static Checked<PsaPart> run(Project project, DrawRange range, Work work) {
        Checked<PsaRun> ready = Sampler.of(project)
                .then(sampler -> Model.compile(project, Variation.ofDraws(sampler.names()))
                        .map(model -> new PsaRun(model, sampler, range)));
        return ready.then(run -> run.run(ready.problems(), work));
    }

    /** The whole PSA from its parts, in any order. Gaps and overlaps are errors that name the draws. */
    public static Checked<PsaPart> join(List<PsaPart> parts) {
        return join(parts, DrawRange.all(parts.get(0).project));
    }

    /** The same for a range of the PSA, from parts that lie within it. */
    public static Checked<PsaPart> join(List<PsaPart> parts, DrawRange whole) {
        PsaPart first = parts.get(0);
        Problems problems = new Problems();
        whole.checkCoveredBy(parts.stream().map(PsaPart::range).toList(), problems);
        if (problems.hasErrors() || parts.size() == 1) {
            return problems.around(first);
        }
        double[][] columns = new double[first.columns.length][whole.count()];
        List<Problem> notes = new ArrayList<>();
        for (PsaPart part : parts.stream()
                .sorted(Comparator.comparingInt(part -> part.range.first()))
                .toList()) {
            for (int i = 0; i < columns.length; i++) {
                System.arraycopy(
                        part.columns[i], 0, columns[i], part.range.first() - whole.first(), part.range.count());
            }
            part.notes.stream()
                    .filter(note -> note.isError() ? notes.stream().noneMatch(Problem::isError) : !notes.contains(note))
                    .forEachOrdered(notes::add);
        }
        return Checked.of(new PsaPart(first.project, whole, first.drawn, columns, notes));
    }

    /** How many columns a part of this project has. */
    public static int columnCount(Project project, int drawn) {
        int strategies = project.strategies().size();
        return drawn
                + 2 * strategies
                + (project.type().isSimulated()
                        ? MonteCarloError.packedLength(strategies)
                        : project.type() == ModelType.PARTITIONED_SURVIVAL ? 1 : 0);
    }

    public double[] column(int index) {
        return columns[index];
    }

    /** The same draws under a project that differs only in what they do not depend on, such as labels. */
    public PsaPart under(Project alike) {
        return new PsaPart(alike, range, drawn, columns, notes);
    }

    /** With more that a reader of the results must be told. */
    public PsaPart withWarnings(List<Problem> warnings) {
        return new PsaPart(
                project,
                range,
                drawn,
                columns,
                Stream.concat(warnings.stream(), notes.stream()).distinct().toList());
    }

    /** Leaves out the invalid draws and says what became of them. */
    public Checked<Psa> finish() {
        int[] kept = validDraws();
        Place psa = Place.of(Place.Part.PSA);
        Problems problems = new Problems();
        for (Problem note : notes) {
            if (!note.isError()) {
                problems.add(note);
            } else if (kept.length == 0) {
                return Checked.error(note.place(), "Every draw is invalid. " + note.message());
            } else {
                problems.warning(
                        psa.at("invalid_draws"),
                        Numbers.count(range.count() - kept.length) + " of " + Numbers.count(range.count())
                                + " draws were invalid and are left out. The first, at " + note.place() + ": "
                                + note.message());
            }
        }
        int extra = drawn.size() + 2 * project.strategies().size();
        int crossed = project.type() == ModelType.PARTITIONED_SURVIVAL
                ? (int) Arrays.stream(kept).filter(i -> columns[extra][i] != 0).count()
                : 0;
        if (crossed > 0) {
            problems.warning(
                    psa,
                    "Curves crossed in " + Numbers.count(crossed) + " of " + Numbers.count(kept.length) + " draws ("
                            + Numbers.brief(Math.round(1000.0 * crossed / kept.length) / 10.0)
                            + "%), and were capped.");
        }
        if (drawn.isEmpty()) {
            problems.warning(
                    psa,
                    "No parameter has a distribution, so the draws show no uncertainty. Give some a distribution.");
        }
        Optional<MonteCarloError> noise = project.type().isSimulated()
                ? Optional.of(MonteCarloError.unpacked(IntStream.range(extra, columns.length)
                        .mapToDouble(column -> Summary.mean(only(kept, column)))
                        .toArray()))
                : Optional.empty();
        return problems.around(Psa.of(this, draws(kept), crossed, noise));
    }

    /** Their positions. */
    private int[] validDraws() {
        double[] costs = columns[drawn.size()];
        int[] kept = new int[range.count()];
        int count = 0;
        for (int i = 0; i < kept.length; i++) {
            if (!Double.isNaN(costs[i])) {
                kept[count++] = i;
            }
        }
        return count == kept.length ? kept : Arrays.copyOf(kept, count);
    }

    private Draws draws(int[] kept) {
        Map<String, double[]> all = new LinkedHashMap<>();
        for (int i = 0; i < drawn.size(); i++) {
            all.put(drawn.get(i), only(kept, i));
        }
        all.keySet().removeAll(PopulationRows.overriddenIn(project));
        // A resample's key is no quantity to report.
        project.fits().forEach(fit -> all.remove(Resample.nameFor(fit)));
        Map<String, double[]> ordered = new LinkedHashMap<>();
        TableInputs.allParameters(project).forEach(parameter -> Optional.ofNullable(all.get(parameter.name()))
                .ifPresent(column -> ordered.put(parameter.name(), column)));
        ordered.putAll(all);
        IntFunction<double[][]> byStrategy =
                offset -> IntStream.range(0, project.strategies().size())
                        .mapToObj(strategy -> only(kept, drawn.size() + 2 * strategy + offset))
                        .toArray(double[][]::new);
        int[] numbers = new int[kept.length];
        Arrays.setAll(numbers, i -> range.first() + kept[i]);
        return new Draws(numbers, ordered, byStrategy.apply(0), byStrategy.apply(1), reused(ordered.keySet()));
    }

    private Map<String, Integer> reused(Set<String> names) {
        Map<String, Integer> rows = new HashMap<>();
        for (Joint joint : project.psa().joint()) {
            if (joint instanceof Joint.Samples samples) {
                Named.find(project.tables(), samples.table())
                        .filter(table -> table.rowCount() > 1 && table.rowCount() < range.count())
                        .ifPresent(table -> table.columnNames().stream()
                                .filter(names::contains)
                                .forEach(name -> rows.put(name, table.rowCount())));
            }
        }
        return rows;
    }

    private double[] only(int[] kept, int column) {
        return kept.length == range.count()
                ? columns[column]
                : Arrays.stream(kept)
                        .mapToDouble(index -> columns[column][index])
                        .toArray();
    }
}
