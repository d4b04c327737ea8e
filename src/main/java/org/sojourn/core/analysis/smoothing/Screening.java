package org.sojourn.core.analysis.smoothing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sojourn.core.model.Edits;
import org.sojourn.core.model.Progress;

/**
 * Chooses terms for more variables than can have them all. In rounds, it fits what the design has so far and adds
 * the curves and interactions that the residuals show beyond chance, the clearest first.
 */
final class Screening {
    static final int MOST_SHAPES = 8;
    private static final int ROUNDS = 4;
    private static final int MOST_ADDED_COLUMNS = 200;
    private static final int MOST_IN_TERM = 4;

    /** Up to this many variables, three may interact although no two of them do. */
    private static final int MOST_FOR_ALL_TRIPLES = 10;

    /** How many of the clearest interactions are tried with one more variable. */
    private static final int MOST_EXTENDED = 8;

    private final Design design;
    private final List<Shapes> shapes;
    private final List<double[]> responses;
    private final Progress progress;
    private final Set<List<Integer>> taken = new LinkedHashSet<>();

    Screening(Design design, List<Shapes> shapes, List<double[]> responses, Progress progress) {
        this.design = design;
        this.shapes = shapes;
        this.responses = responses;
        this.progress = progress;
    }

    void addTerms() {
        int room = design.size() + Math.min(MOST_ADDED_COLUMNS, design.draws() / 4);
        for (int round = 1; round <= ROUNDS && design.size() < room; round++) {
            List<List<Integer>> found = clearestFirst(candidates(), residuals());
            if (found.isEmpty()) {
                return;
            }
            // Some room is kept for what shows only once these terms are in.
            int stop = round == ROUNDS ? room : (design.size() + room + 1) / 2;
            for (int i = 0; i < found.size() && design.size() < stop; i++) {
                List<Integer> term = found.get(i);
                taken.add(term);
                int order = term.size() == 1 ? MOST_SHAPES : term.size() + (taken.size() <= MOST_EXTENDED ? 2 : 1);
                design.add(term.stream().map(shapes::get).toList(), order);
            }
        }
    }

    private List<double[]> residuals() {
        List<double[]> all = new ArrayList<>();
        for (double[] response : responses) {
            progress.stopIfCancelled();
            Smooth smooth = design.fit(response);
            if (smooth.explained() < 1 - 1e-9) {
                all.add(smooth.residuals());
            }
        }
        return all;
    }

    private Set<List<Integer>> candidates() {
        Set<List<Integer>> candidates = new LinkedHashSet<>();
        List<List<Integer>> singles =
                IntStream.range(0, shapes.size()).mapToObj(List::of).toList();
        candidates.addAll(singles);
        candidates.addAll(extended(singles));
        if (shapes.size() <= MOST_FOR_ALL_TRIPLES) {
            candidates.addAll(extended(extended(singles)));
        }
        candidates.addAll(extended(taken.stream()
                .filter(term -> term.size() > 1 && term.size() < MOST_IN_TERM)
                .limit(MOST_EXTENDED)
                .toList()));
        candidates.removeAll(taken);
        return candidates;
    }

    private List<List<Integer>> extended(List<List<Integer>> terms) {
        return terms.stream()
                .flatMap(term -> IntStream.range(0, shapes.size())
                        .filter(variable -> !term.contains(variable))
                        .mapToObj(variable ->
                                Edits.added(term, variable).stream().sorted().toList()))
                .distinct()
                .toList();
    }

    private List<List<Integer>> clearestFirst(Set<List<Integer>> candidates, List<double[]> residuals) {
        // About the largest squared z that so many tests give by chance.
        double chance = 2 * Math.log(3.0 * candidates.size() * Math.max(1, residuals.size()));
        Map<List<Integer>, Double> scores = new LinkedHashMap<>();
        for (List<Integer> term : candidates) {
            progress.stopIfCancelled();
            double score = 0;
            for (double[] probe : probes(term)) {
                for (double[] residual : residuals) {
                    score = Math.max(score, squaredZ(probe, residual));
                }
            }
            if (score > chance) {
                scores.put(term, score);
            }
        }
        return scores.entrySet().stream()
                .sorted(Map.Entry.<List<Integer>, Double>comparingByValue().reversed())
                .map(Map.Entry::getKey)
                .toList();
    }

    /** A term's simplest columns. */
    private List<double[]> probes(List<Integer> term) {
        List<double[]> first = shapes.get(term.get(0)).columns();
        if (term.size() == 1) {
            return first.subList(1, Math.min(5, first.size()));
        }
        double[] lines = first.get(0);
        for (int variable : term.subList(1, term.size())) {
            lines = DrawVectors.product(lines, shapes.get(variable).columns().get(0));
        }
        List<double[]> probes = new ArrayList<>(List.of(lines));
        List<double[]> second = shapes.get(term.get(1)).columns();
        if (term.size() == 2 && first.size() > 1) {
            probes.add(DrawVectors.product(first.get(1), second.get(0)));
        }
        if (term.size() == 2 && second.size() > 1) {
            probes.add(DrawVectors.product(first.get(0), second.get(1)));
        }
        return probes;
    }

    /** Against the spread of the products themselves, as residuals are seldom of one size throughout. */
    private static double squaredZ(double[] probe, double[] residual) {
        double sum = 0;
        double squares = 0;
        for (int i = 0; i < probe.length; i++) {
            double product = probe[i] * residual[i];
            sum += product;
            squares += product * product;
        }
        return squares > 0 ? sum * sum / squares : 0;
    }
}
