package org.sojourn.io.lifetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.problem.Problems;

/** Turns one period's bands into columns of age, sex and yearly probability. */
final class YearlyRows {
    private final String fileName;
    private final Problems problems;
    private final Column.Builder ages = new Column.Builder(LifeTables.AGE);
    private final Column.Builder sexes = new Column.Builder(LifeTables.SEX);
    private final Column.Builder probabilities = new Column.Builder(LifeTables.QX);
    private final List<Band> missing = new ArrayList<>();
    private boolean gapReported;

    YearlyRows(String fileName, Problems problems) {
        this.fileName = fileName;
        this.problems = problems;
    }

    List<Column> of(List<Band> bands) {
        if (bands.stream().anyMatch(band -> band.sex() == null)) {
            problems.warning(
                    Place.inFile(fileName, ""), "The file does not say which sex it is for, so it is listed as both.");
        }
        for (Sex sex : Sex.values()) {
            Stream<Band> own = bands.stream().filter(band -> Objects.requireNonNullElse(band.sex(), Sex.BOTH) == sex);
            add(sex, own.sorted(Comparator.comparing(Band::age)).toList());
        }
        if (missing.size() == bands.size()) {
            problems.error(at(missing.get(0)), "This period has no figures.");
        } else if (!missing.isEmpty()) {
            problems.warning(
                    at(missing.get(0)),
                    "Age " + missing.get(0).age() + " has no figure (" + missing.size()
                            + " in all) and was left out. The nearest younger age that has one stands in for it.");
        }
        return List.of(ages.build(), sexes.build(), probabilities.build());
    }

    private void add(Sex sex, List<Band> bands) {
        int years = 1;
        for (int i = 0; i < bands.size(); i++) {
            Band band = bands.get(i);
            boolean last = i + 1 == bands.size();
            years = last ? years : bands.get(i + 1).age() - band.age();
            if (years == 0) {
                problems.error(
                        at(bands.get(i + 1)),
                        "Age " + band.age() + " comes twice for the same sex and period (also " + band.spot()
                                + "). Keep one country or table.");
                return;
            }
            if (band.probability() > 1) {
                problems.error(
                        at(band), "qx is " + Numbers.brief(band.probability()) + ", but a probability is at most 1.");
                return;
            }
            if (band.singleYear() && years > 1 && !last && !gapReported) {
                gapReported = true;
                problems.warning(
                        at(band),
                        "The ages step by " + years + " years here, and qx was taken to be for one year. If it"
                                + " covers the whole band, call the column nqx.");
            }
            add(sex, band, band.yearlyProbability(band.singleYear() ? 1 : years, last));
        }
    }

    private void add(Sex sex, Band band, double yearly) {
        if (Double.isNaN(yearly)) {
            missing.add(band);
            return;
        }
        ages.addNumber(band.age());
        sexes.addText(sex.key());
        probabilities.addNumber(yearly);
    }

    private Place at(Band band) {
        return Place.inFile(fileName, band.spot());
    }
}
