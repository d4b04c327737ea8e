package org.sojourn.core.fitting.likelihood;

import java.util.Arrays;

/** The rows that a fit learns from, as numbers. The arrays are shared, and nobody changes them. */
public final class Observations {
    private final int[] tableRows;
    private final double[][] covariates;
    private final double[] response;
    private final double[] event;
    private final double[] entry;

    /**
     * @param response a time, a number or the index of a level
     * @param event 1 or 0
     */
    public Observations(int[] tableRows, double[][] covariates, double[] response, double[] event, double[] entry) {
        this.tableRows = tableRows;
        this.covariates = covariates;
        this.response = response;
        this.event = event;
        this.entry = entry;
    }

    public int size() {
        return response.length;
    }

    public int covariateCount() {
        return covariates.length == 0 ? 0 : covariates[0].length;
    }

    /** The leading values, then observation i's covariates. */
    public double[] row(int i, double... leading) {
        double[] row = Arrays.copyOf(leading, leading.length + covariates[i].length);
        System.arraycopy(covariates[i], 0, row, leading.length, covariates[i].length);
        return row;
    }

    /** Where observation i stands in its table, from 0. */
    public int tableRow(int i) {
        return tableRows[i];
    }

    public double response(int i) {
        return response[i];
    }

    public boolean isEvent(int i) {
        return event[i] != 0;
    }

    public double entry(int i) {
        return entry[i];
    }

    public int events() {
        return (int) Arrays.stream(event).sum();
    }

    /** The log of events over time at risk: the exponential fit, from which all others start. */
    public double logCrudeRate() {
        return Math.log(
                events() / (Arrays.stream(response).sum() - Arrays.stream(entry).sum()));
    }

    /** Each observation as often as its row of the table was drawn. */
    public Observations resampled(int[] timesDrawn) {
        int[] picks =
                new int[Arrays.stream(tableRows).map(row -> timesDrawn[row]).sum()];
        for (int i = 0, filled = 0; i < size(); i++) {
            Arrays.fill(picks, filled, filled + timesDrawn[tableRows[i]], i);
            filled += timesDrawn[tableRows[i]];
        }
        return picked(picks);
    }

    private Observations picked(int[] picks) {
        return new Observations(
                Arrays.stream(picks).map(i -> tableRows[i]).toArray(),
                Arrays.stream(picks).mapToObj(i -> covariates[i]).toArray(double[][]::new),
                Arrays.stream(picks).mapToDouble(i -> response[i]).toArray(),
                Arrays.stream(picks).mapToDouble(i -> event[i]).toArray(),
                Arrays.stream(picks).mapToDouble(i -> entry[i]).toArray());
    }
}
