package org.sojourn.core.analysis.traps;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sojourn.core.analysis.Titles;
import org.sojourn.core.analysis.psa.Sampler;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.plan.PopulationRows;
import org.sojourn.core.formula.Resolved;
import org.sojourn.core.formula.TableInputs;
import org.sojourn.core.formula.graph.Node;
import org.sojourn.core.formula.graph.Probe;
import org.sojourn.core.formula.graph.Varies;
import org.sojourn.core.formula.syntax.Lexer;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Named;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Transition;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.problem.Problems;
import org.sojourn.core.model.problem.Remedy;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.resolve.BaseValues;

/**
 * Finds competing exits that are each put through {@code rescale_prob}. That is right for a lone exit only: the cycles
 * no longer add up to the matrix that the probabilities came from, as the rates of its logarithm do.
 */
final class RescaledExits {

    private static final double ROUNDING = 1e-9;
    /** The review follows every edit, and a logarithm's work grows with the cube of this. */
    private static final int MOST_STATES = 100;

    private static final int MOST_NAMED = 6;

    private final BaseValues base;
    private final Project project;
    private final List<Transition> moves;
    private final List<String> states;
    /** By transition, the values of {@code to / from} behind it. */
    private final List<List<Double>> scales;

    private RescaledExits(BaseValues base) {
        this.base = base;
        project = base.project();
        moves = project.transitions();
        states = Named.names(project.states());

        scales = moves.stream()
                .map(move -> move.isStay() || move.kind() != Transition.Kind.PROBABILITY
                        ? List.<Double>of()
                        : scalesIn(move.formula()))
                .toList();
    }

    static void warn(BaseValues base, Problems problems) {
        RescaledExits exits = new RescaledExits(base);
        exits.firstWithRivals().map(exits::warning).ifPresent(problems::add);
    }

    /** Of each call that changes the time; NaN where that is no one number. */
    private List<Double> scalesIn(Formula formula) {
        return base.resolved()
                .partsBehind(List.of(formula))
                .filter(part -> part.calls("rescale_prob"))
                .map(call -> Numbers.rounded(argument(call, "to") / argument(call, "from"), 12))
                .filter(scale -> scale != 1)
                .distinct()
                .toList();
    }

    private double argument(Resolved call, String name) {
        Resolved given = ((Resolved.Call) call).arguments().declared().get(name);
        return given == null ? 1 : base.numberOr(Formula.of(given.written()), Double.NaN);
    }

    /** The first state with two rescaled exits in one step. */
    private Optional<String> firstWithRivals() {
        Set<List<Object>> rows = new HashSet<>();
        for (int i = 0; i < moves.size(); i++) {
            Transition move = moves.get(i);
            if (!scales.get(i).isEmpty()
                    && states.contains(move.from())
                    && !rows.add(List.of(move.from(), move.step()))) {
                return Optional.of(move.from());
            }
        }
        return Optional.empty();
    }

    private Problem warning(String state) {
        int from = states.indexOf(state);
        Problem warning = Problem.warning(
                project.placeOf(Place.Part.STATE, from).at("transitions"),
                "The exits from " + title(state)
                        + " compete, but rescale_prob converts each as if it were the only one, so the cycles do not add up to the probabilities given.");
        List<Double> all = scales.stream().flatMap(List::stream).distinct().toList();
        double scale = all.size() == 1 ? all.get(0) : Double.NaN;
        double years = base.numberOr(project.settings().cycleLength(), Double.NaN) / scale;
        List<double[]> perCycle = probabilities();
        List<double[]> given = perCycle.stream()
                .map(each -> Arrays.stream(each)
                        .map(p -> -Math.expm1(Math.log1p(-p) / scale))
                        .toArray())
                .toList();
        boolean isOneMatrix = Double.isFinite(years)
                && years > 0
                && !given.isEmpty()
                && given.stream().map(this::matrix).allMatch(matrix -> Arrays.stream(matrix.data)
                        .allMatch(p -> p > -ROUNDING));
        if (!isOneMatrix) {
            return warning.adding(
                    "Give the transitions rates instead, or make the cycle as long as the time that the probabilities are for.");
        }
        String period = Numbers.brief(years) + (Numbers.brief(years).equals("1") ? " year" : " years");
        if (scale < 1) {
            warning = warning.adding("After " + period + ", those who start there are "
                    + shares(from, Matrices.power(matrix(perCycle.get(0)), 1 / scale), matrix(given.get(0))) + under(0)
                    + ".");
        }
        return withRates(
                warning,
                given,
                years,
                "Make the cycle length " + period
                        + " and use the probabilities as they are, or estimate rates from the data.");
    }

    /** By strategy and transition; empty unless every exit is rescaled, in one step, and the same at all times. */
    private List<double[]> probabilities() {
        if (states.size() > MOST_STATES) {
            return List.of();
        }
        List<double[]> all = project.strategies().stream()
                .map(strategy -> new double[moves.size()])
                .toList();
        for (int i = 0; i < moves.size(); i++) {
            Transition move = moves.get(i);
            if (move.step() != 1 || !states.contains(move.from()) || !states.contains(move.to())) {
                return List.of();
            }
            List<Node> nodes = base.nodes(move.formula());
            for (int strategy = 0; strategy < all.size() && !move.isStay(); strategy++) {
                Node node = nodes.get(strategy);
                if (node.variesWith(Varies.TIME) || (scales.get(i).isEmpty() && !node.is(0))) {
                    return List.of();
                }
                all.get(strategy)[i] = Probe.at(1, 1).number(node);
            }
        }
        return all;
    }

    private DMatrixRMaj matrix(double[] probabilities) {
        DMatrixRMaj matrix = CommonOps_DDRM.identity(states.size());
        for (int i = 0; i < probabilities.length; i++) {
            matrix.add(from(i), to(i), probabilities[i]);
            matrix.add(from(i), from(i), -probabilities[i]);
        }
        return matrix;
    }

    private String shares(int from, DMatrixRMaj reached, DMatrixRMaj given) {
        return IntStream.range(0, states.size())
                .filter(to -> to != from && given.get(from, to) > 0)
                .limit(MOST_NAMED)
                .mapToObj(to -> Numbers.brief(100 * reached.get(from, to), 3) + "% in " + title(states.get(to))
                        + " (not " + Numbers.brief(100 * given.get(from, to), 3) + "%)")
                .collect(Collectors.joining(", "));
    }

    private Problem withRates(Problem warning, List<double[]> given, double years, String otherwise) {
        List<double[]> rates = new ArrayList<>();
        Map<DoubleBuffer, Optional<DMatrixRMaj>> logarithms = new HashMap<>();
        for (double[] probabilities : given) {
            DMatrixRMaj matrix = matrix(probabilities);
            DMatrixRMaj log = logarithms
                    .computeIfAbsent(DoubleBuffer.wrap(probabilities), key -> Matrices.logarithm(matrix))
                    .orElse(null);
            Optional<String> obstacle =
                    log == null ? Optional.of("it has no real logarithm") : negativeRate(log, years);
            if (log == null || obstacle.isPresent()) {
                return warning.adding("That matrix has no valid rates" + under(rates.size()) + ": "
                        + obstacle.orElseThrow() + ". " + otherwise);
            }
            // Transitions between the same states share their rate as they did their probability.
            double[] own = new double[moves.size()];
            for (int i = 0; i < own.length; i++) {
                double rate = log.get(from(i), to(i));
                boolean isNone = probabilities[i] == 0 || rate < ROUNDING * probabilities[i];
                own[i] = isNone ? 0 : Numbers.rounded(rate / years * probabilities[i] / matrix.get(from(i), to(i)), 10);
            }
            rates.add(own);
        }
        List<String> listed = IntStream.range(0, moves.size())
                .filter(i -> !moves.get(i).isStay())
                .mapToObj(i -> moves.get(i).labelled(Titles.arrow(project, moves.get(i))) + " "
                        + Numbers.brief(rates.get(0)[i]))
                .toList();
        Problem offer = warning.adding("The yearly rates of the matrix's logarithm do add up" + under(0) + ": "
                + String.join(", ", listed.subList(0, Math.min(MOST_NAMED, listed.size())))
                + (listed.size() > MOST_NAMED ? ", and others." : "."));
        if (restsOnVariedInputs()) {
            return offer.adding(
                    "They are for the base case: make them parameters, and vary those in place of the probabilities.");
        }
        Remedy.Rates remedy = new Remedy.Rates(
                Edits.each(moves, (i, move) -> move.formula().text()),
                Edits.each(moves, (i, move) -> written(rates, i)));
        boolean losesNothing = moves.stream()
                .filter(Transition::isStay)
                .allMatch(stay -> stay.values().isEmpty() && stay.set().isEmpty());
        Project mended = project.withTransitions(remedy.appliedTo(moves).orElseThrow());
        return losesNothing && !Model.compile(mended).failed() ? offer.mendedBy(remedy) : offer;
    }

    private Optional<String> negativeRate(DMatrixRMaj log, double years) {
        for (int from = 0; from < states.size(); from++) {
            for (int to = 0; to < states.size(); to++) {
                if (from != to && log.get(from, to) < -ROUNDING) {
                    return Optional.of("its logarithm gives " + title(states.get(from)) + " → " + title(states.get(to))
                            + " a rate of " + Numbers.brief(log.get(from, to) / years, 3));
                }
            }
        }
        return Optional.empty();
    }

    /** Numbers in place of such probabilities would cut them out of an analysis. */
    private boolean restsOnVariedInputs() {

        Set<String> varied = new HashSet<>(PopulationRows.overriddenIn(project));
        varied.addAll(Named.names(project.fits()));
        Sampler.of(project).value().ifPresent(sampler -> varied.addAll(sampler.names()));
        project.scenarios()
                .forEach(scenario -> varied.addAll(scenario.parameters().keySet()));
        TableInputs.allParameters(project).stream()
                .filter(one -> one.hasRange() || one.distribution().isPresent())
                .forEach(one -> varied.add(one.name()));
        return !Collections.disjoint(
                varied,
                base.resolved()
                        .namesBehind(moves.stream().map(Transition::formula).toList()));
    }

    private String written(List<double[]> rates, int move) {
        List<String> each = Edits.each(
                project.strategies(),
                (i, one) -> Lexer.writtenName(one.name()) + " = " + Numbers.exact(rates.get(i)[move]));
        return rates.stream().allMatch(own -> own[move] == rates.get(0)[move])
                ? Numbers.exact(rates.get(0)[move])
                : "by_strategy(" + String.join(", ", each) + ")";
    }

    private String under(int strategy) {
        return project.strategies().size() == 1 ? "" : " under " + project.strategyTitle(strategy);
    }

    private int from(int move) {
        return states.indexOf(moves.get(move).from());
    }

    private int to(int move) {
        return states.indexOf(moves.get(move).to());
    }

    private String title(String state) {
        return Titles.of(project.states(), state);
    }
}
