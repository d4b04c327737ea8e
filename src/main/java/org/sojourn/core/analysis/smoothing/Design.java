package org.sojourn.core.analysis.smoothing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.sojourn.core.model.Progress;

/**
 * The terms of a regression on some variables: a line and a curve for each, and their interactions. Each term has a
 * penalty whose weight a {@link Smooth} takes from the data. Once made it never changes, and many threads may use it.
 */
public final class Design {
    /** Up to this many variables, every interaction is a term. Of more, only those that the data show. */
    private static final int MOST_IN_FULL = 4;

    private static final int MOST_SHAPES = 13;

    private final int draws;
    private final List<double[]> columns = new ArrayList<>();
    private final List<double[]> products = new ArrayList<>();
    private final List<Integer> termOfColumn = new ArrayList<>();
    private final List<Double> penalties = new ArrayList<>();
    private int terms;

    private Design(int draws) {
        this.draws = draws;
    }

    /** The responses are what the results to be fitted are sums of; they choose among the terms of many variables. */
    public static Design of(List<double[]> variables, List<double[]> responses, Progress progress) {
        List<Shapes> shapes = variables.stream()
                .map(variable ->
                        Shapes.of(variable, variables.size() <= MOST_IN_FULL ? MOST_SHAPES : Screening.MOST_SHAPES))
                .filter(found -> found.count() > 0)
                .toList();
        Design design = new Design(responses.get(0).length);
        shapes.forEach(design::addLine);
        if (shapes.size() > MOST_IN_FULL) {
            new Screening(design, shapes, responses, progress).addTerms();
            return design;
        }
        for (int subset = 1; subset < 1 << shapes.size(); subset++) {
            progress.stopIfCancelled();
            BitSet chosen = BitSet.valueOf(new long[] {subset});
            design.add(chosen.stream().mapToObj(shapes::get).toList(), order(shapes.size(), chosen.cardinality()));
        }
        return design;
    }

    /** The more terms there are, the simpler each must be. */
    private static int order(int variables, int inTerm) {
        return inTerm == 1 ? MOST_SHAPES : variables == 2 ? 8 : variables == 3 ? 6 : 5;
    }

    public Smooth fit(double[] response) {
        return new Smooth(this, response);
    }

    /** Adds the products of one shape of each variable whose ranks, from 1, add up to no more than {@code order}. */
    void add(List<Shapes> variables, int order) {
        if (variables.size() == 1) {
            Shapes only = variables.get(0);
            for (int k = 1; k < Math.min(order, only.count()); k++) {
                addColumn(only.columns().get(k), only.roughness().get(k));
            }
        } else {
            double[] ones = new double[draws];
            Arrays.fill(ones, 1);
            addProducts(variables, order, ones, 0.25);
        }
        terms++;
    }

    private void addProducts(List<Shapes> rest, int order, double[] product, double penalty) {
        if (rest.isEmpty()) {
            addColumn(DrawVectors.centred(product), penalty);
            return;
        }
        Shapes next = rest.get(0);
        for (int k = 0; k < next.count() && k + rest.size() <= order; k++) {
            addProducts(
                    rest.subList(1, rest.size()),
                    order - k - 1,
                    DrawVectors.product(product, next.columns().get(k)),
                    penalty + next.roughness().get(k));
        }
    }

    /** Lines are penalised too, so that a variable that does not matter adds no noise, and shares that add up to 1 can all be there. */
    private void addLine(Shapes variable) {
        addColumn(variable.columns().get(0), 1);
        terms++;
    }

    private void addColumn(double[] column, double penalty) {
        columns.add(column);
        products.add(project(column));
        termOfColumn.add(terms);
        penalties.add(penalty);
    }

    int draws() {
        return draws;
    }

    int size() {
        return columns.size();
    }

    int terms() {
        return terms;
    }

    int termOf(int column) {
        return termOfColumn.get(column);
    }

    double penalty(int column) {
        return penalties.get(column);
    }

    /** An entry of X'X. */
    double product(int a, int b) {
        return products.get(Math.max(a, b))[Math.min(a, b)];
    }

    /** X'y. */
    double[] project(double[] values) {
        return columns.stream()
                .mapToDouble(column -> DrawVectors.dot(column, values))
                .toArray();
    }

    /** The constant plus Xb. */
    double[] combine(double constant, double[] coefficients) {
        double[] sum = new double[draws];
        Arrays.fill(sum, constant);
        for (int j = 0; j < coefficients.length; j++) {
            double[] column = columns.get(j);
            double coefficient = coefficients[j];
            for (int i = 0; i < sum.length; i++) {
                sum[i] += coefficient * column[i];
            }
        }
        return sum;
    }
}
