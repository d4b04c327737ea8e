package org.sojourn.core.fitting;

import java.util.List;

/** A fit's covariates. Their values are given in this order, with a text as its {@link Covariate#code}. */
public record Covariates(List<Covariate> list) {
    public static final Covariates NONE = new Covariates(List.of());

    public Covariates {
        list = List.copyOf(list);
    }

    /** The names of their coefficients. */
    public List<String> terms() {
        return list.stream().flatMap(covariate -> covariate.terms().stream()).toList();
    }

    /** Numbers as they are, and texts as indicators. */
    double[] expanded(double[] values) {
        double[] row = new double[list.stream().mapToInt(Covariate::termCount).sum()];
        for (int i = 0, term = 0; i < values.length; term += list.get(i++).termCount()) {
            if (!list.get(i).isText()) {
                row[term] = values[i];
            } else if (values[i] > 0) {
                row[term + (int) values[i] - 1] = 1;
            }
        }
        return row;
    }

    /** The sum of their effects, whose coefficients start at {@code first}. */
    double effect(double[] values, double[] coefficients, int first) {
        double sum = 0;
        for (int i = 0, term = first; i < list.size(); term += list.get(i++).termCount()) {
            if (!list.get(i).isText()) {
                sum += coefficients[term] * values[i];
            } else if (values[i] > 0) {
                sum += coefficients[term + (int) values[i] - 1];
            }
        }
        return sum;
    }
}
