package org.sojourn.core.analysis.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
import org.sojourn.core.formula.Symbols;
import org.sojourn.core.model.Project;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.sampling.Dirichlet;
import org.sojourn.core.sampling.FitSource;
import org.sojourn.core.sampling.Resample;
import org.sojourn.core.sampling.Source;

/**
 * The check that each thing drawn changes a cost or an effect. It is moved alone between two of its draws, with the
 * same simulated patients, so any change at all is its own.
 */
final class Influence {
    /** A parameter may matter only in some company, so one that seems idle is tried in a few. */
    private static final int SETTINGS = 5;

    /** Columns of the sampler that are moved together, and the two draws of them that are furthest apart. */
    private record Unit(String name, List<Integer> columns, List<Double> low, List<Double> high) {}

    private final Model model;
    private final Sampler sampler;
    private final Draws draws;
    private final Work work;

    Influence(Model model, Sampler sampler, Draws draws, Work work) {
        this.model = model;
        this.sampler = sampler;
        this.draws = draws;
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
            idle = idleAmong(idle, varied.orElseThrow(), draw(setting));
        }
        if (idle.isEmpty()) {
            return Verdict.passed("Each of the " + tried
                            + " sampled inputs, moved alone between two of its draws, changes a cost or an effect.")
                    .with("tried", tried);
        }
        boolean one = idle.size() == 1;
        return Verdict.failed(Verdict.listed(idle.stream().map(Unit::name).toList(), ", ")
                        + (one ? " is drawn but changes" : " are drawn but change")
                        + " no cost or effect (" + idle.size() + " of " + tried
                        + "). Look for a formula that should use " + (one ? "it" : "them")
                        + ", or a factor of 0 that switches " + (one ? "it" : "them") + " off.")
                .with("tried", tried)
                .with("idle", idle.size())
                .at(placeOf(
                        model.project(),
                        sampler.names().get(idle.get(0).columns().get(0))));
    }

    static String titleOf(Project project, String drawn) {
        return Titles.quoted(Topic.titleOf(project, drawn), drawn);
    }

    static Place placeOf(Project project, String drawn) {
        return Symbols.quiet(project)
                .declaration(drawn.replaceFirst("\\$.*", ""))
                .orElse(Place.of(Place.Part.PSA));
    }

    /** A value that the model refuses has been read by it, so it is not idle. */
    private List<Unit> idleAmong(List<Unit> units, Model varied, List<Double> others) {
        List<Checked<Point>> points = Sweep.run(
                varied,
                others.size(),
                2 * units.size(),
                (column, set) -> {
                    Unit unit = units.get(set / 2);
                    return (!unit.columns().contains(column) ? others : set % 2 == 0 ? unit.low() : unit.high())
                            .get(column);
                },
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
        for (Source source : sampler.sources()) {
            if (source instanceof Dirichlet) {
                unit(
                                "the shares "
                                        + source.names().stream()
                                                .map(name -> titleOf(model.project(), name))
                                                .collect(Collectors.joining(" + ")),
                                source.names())
                        .ifPresent(units::add);
            } else if (source instanceof FitSource fitted) {
                unit("the fit " + titleOf(model.project(), fitted.fit().name()), source.names())
                        .ifPresent(units::add);
            } else if (source instanceof Resample resample && draws.count() > 1) {
                units.add(new Unit(
                        "the fit " + titleOf(model.project(), resample.fit().name()),
                        columns(source.names()),
                        draw(0),
                        draw(1)));
            } else {
                source.names().forEach(name -> unit(titleOf(model.project(), name), List.of(name))
                        .ifPresent(units::add));
            }
        }
        return units;
    }

    /** Empty if none of the names varies. */
    private Optional<Unit> unit(String title, List<String> names) {
        for (String name : names.stream().filter(draws.names()::contains).toList()) {
            double[] drawn = draws.drawn(name);
            int lowest = 0;
            int highest = 0;
            for (int i = 0; i < drawn.length; i++) {
                lowest = drawn[i] < drawn[lowest] ? i : lowest;
                highest = drawn[i] > drawn[highest] ? i : highest;
            }
            if (lowest != highest) {
                return Optional.of(new Unit(title, columns(names), draw(lowest), draw(highest)));
            }
        }
        return Optional.empty();
    }

    private List<Integer> columns(List<String> names) {
        return names.stream().map(sampler.names()::indexOf).toList();
    }

    private List<Double> draw(int kept) {
        return Stream.of(sampler.draw(draws.number(kept), 1))
                .map(column -> column[0])
                .toList();
    }
}
