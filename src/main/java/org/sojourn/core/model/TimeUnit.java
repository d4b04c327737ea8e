package org.sojourn.core.model;

/** The unit of a curve's or a data set's times. */
public enum TimeUnit implements Keyed {
    YEARS(1),
    MONTHS(12),
    WEEKS(365.25 / 7),
    DAYS(365.25);

    private final double perYear;

    TimeUnit(double perYear) {
        this.perYear = perYear;
    }

    public double perYear() {
        return perYear;
    }
}
