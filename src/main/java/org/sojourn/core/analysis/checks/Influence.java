package org.sojourn.core.analysis.checks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sojourn.core.analysis.Point;
import org.sojourn.core.analysis.Sweep;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.information.Topic;
import org.sojourn.core.analysis.psa.Draws;
import org.sojourn.core.analysis.psa.Sampler;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.ResolvedModel;
import org.sojourn.core.sampling.Dirichlet;
import org.sojourn.core.sampling.FitSource;
import org.sojourn.core.sampling.Resample;
import org.sojourn.core.sampling.Source;

/**
 * The check that each drawn input changes a cost or an effect. Each is moved alone between two of its draws, with the
 * same simulated patients, so that any change in the results comes from that input.
 */
final class Influence {
    /** A parameter may matter only at some values of the others, so one that seems idle is tried in this many draws. */
    private static final int SETTINGS = 5;

    /** Columns of the sampler, from {@code first} on, that are moved together, and their two draws furthest apart. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Unit(String name, int first, double[] low, double[] high) {
        double value(int column, boolean isHigh, double otherwise) {
            return column < first || column >= first + low.length ? otherwise : (isHigh ? high : low)[column - first];
        }
    }

    private final Model model;
    private final Sampler sampler;
    private final Draws draws;
    private final Set<String> kept;
    private final Work work;

    Influence(Model model, Sampler sampler, Draws draws, Work work) {
        this.model = model;
        this.sampler = sampler;
        this.draws = draws;
        kept = Set.copyOf(draws.names());
        this.work = work.silent();
    }

    Verdict check() {
        List<Unit> idle = units();
        int tried = idle.size();
        if (tried == 0) {
            return Verdict.notApplicable("No parameter differs from one draw to another.");
        }
        Checked<Model> varied = model.varying(Variation.ofDraws(sampler.names()));
        for (int setting = 0; setting < Math.min(SETTINGS, draws.count()) && !idle.isEmpty(); setting++) {
            idle = idleAmong(idle, varied.orElseThrow(), draw(sampler, setting));
        }
        if (idle.isEmpty()) {
            return Verdict.passed(
                            "Each of the " + tried + " sampled inputs, moved alone between two of its draws, changes a "
                                    + Titles.totals(model.project(), " or an ") + ".")
                    .with("tried", tried);
        }
        boolean one = idle.size() == 1;
        return Verdict.failed(Verdict.listed(idle.stream().map(Unit::name).toList(), ", ")
                        + (one ? " is drawn but changes" : " are drawn but change")
                        + " no " + Titles.totals(model.project(), " or ") + " (" + idle.size() + " of " + tried
                        + "). Look for a formula that should use " + (one ? "it" : "them")
                        + ", or a factor of 0 that switches " + (one ? "it" : "them") + " off.")
                .with("tried", tried)
                .with("idle", idle.size())
                .at(placeOf(model.project(), sampler.names().get(idle.get(0).first())));
    }

    static String titleOf(Project project, String drawn) {
        return Titles.quoted(Topic.titleOf(project, drawn), drawn);
    }

    static Place placeOf(Project project, String drawn) {
        return ResolvedModel.quiet(project)
                .declaration(drawn.replaceFirst("\\$.*", ""))
                .orElse(Place.of(Place.Part.PSA));
    }

    /** A value that the model refuses has been read by it, so it is not idle. */
    private List<Unit> idleAmong(List<Unit> units, Model varied, double[] others) {
        List<Checked<Point>> points = Sweep.run(
                varied,
                others.length,
                2 * units.size(),
                (column, set) -> units.get(set / 2).value(column, set % 2 == 1, others[column]),
                set -> "a draw",
                work);
        return IntStream.range(0, units.size())
                .filter(i -> !points.get(2 * i).failed()
                        && points.get(2 * i)
                                .value()
                                .equals(points.get(2 * i + 1).value()))
                .mapToObj(units::get)
                .toList();
    }

    private List<Unit> units() {
        List<Unit> units = new ArrayList<>();
        int first = 0;
        for (Source source : sampler.sources()) {
            work.progress().stopIfCancelled();
            List<String> names = source.names();
            if (source instanceof Dirichlet) {
                String shares = names.stream()
                        .map(name -> titleOf(model.project(), name))
                        .collect(Collectors.joining(" + "));
                unit("the shares " + shares, source, names, first).ifPresent(units::add);
            } else if (source instanceof FitSource fitted) {
                unit("the fit " + titleOf(model.project(), fitted.fit().name()), source, names, first)
                        .ifPresent(units::add);
            } else if (source instanceof Resample resample && draws.count() > 1) {
                units.add(new Unit(
                        "the fit " + titleOf(model.project(), resample.fit().name()),
                        first,
                        draw(source, names, 0),
                        draw(source, names, 1)));
            } else {
                for (int i = 0; i < names.size(); i++) {
                    unit(titleOf(model.project(), names.get(i)), source, names.subList(i, i + 1), first + i)
                            .ifPresent(units::add);
                }
            }
            first += names.size();
        }
        return units;
    }

    /** Empty if none of the names varies. */
    private Optional<Unit> unit(String title, Source source, List<String> names, int first) {
        for (String name : names.stream().filter(kept::contains).toList()) {
            double[] drawn = draws.drawn(name);
            int lowest = 0;
            int highest = 0;
            for (int i = 0; i < drawn.length; i++) {
                lowest = drawn[i] < drawn[lowest] ? i : lowest;
                highest = drawn[i] > drawn[highest] ? i : highest;
            }
            if (lowest != highest) {
                return Optional.of(new Unit(title, first, draw(source, names, lowest), draw(source, names, highest)));
            }
        }
        return Optional.empty();
    }

    /** Only the unit's own columns, as a whole draw for each unit would grow with the square of their number. */
    private double[] draw(Source source, List<String> names, int index) {
        int first = source.names().indexOf(names.get(0));
        return Arrays.copyOfRange(
                draw(new Sampler(sampler.seed(), List.of(source)), index), first, first + names.size());
    }

    private double[] draw(Sampler from, int index) {
        return Stream.of(from.draw(draws.number(index), 1))
                .mapToDouble(column -> column[0])
                .toArray();
    }
}
