package org.sojourn.core.fitting;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;

/** The simulated trials of reference.R, and short ways to fit them. */
final class Trials {
    static final Place PLACE = new Place(Place.Part.FIT, 0, "f", "");

    private Trials() {}

    static DataTable named(String trial) {
        List<String[]> rows = rows("trials.csv", trial);
        Column arm = Column.ofTexts("arm", rows.stream().map(cells -> cells[4]).toList());
        return DataTable.of(
                "trial",
                numbers(rows, 1, "time"),
                numbers(rows, 2, "event"),
                numbers(rows, 3, "entry"),
                arm,
                numbers(rows, 5, "age"));
    }

    /** Small simulated trials with late entry, on which a plain search fails. */
    static DataTable hard(String trial) {
        List<String[]> rows = rows("hard-trials.csv", trial);
        return DataTable.of("trial", numbers(rows, 1, "time"), numbers(rows, 2, "event"), numbers(rows, 3, "entry"));
    }

    private static List<String[]> rows(String file, String trial) {
        return new BufferedReader(new InputStreamReader(
                        Objects.requireNonNull(Trials.class.getResourceAsStream(file)), StandardCharsets.UTF_8))
                .lines()
                .map(line -> line.split(",", -1))
                .filter(cells -> cells[0].equals(trial))
                .toList();
    }

    static FitMethod.Survival survival(String distribution) {
        return new FitMethod.Survival("time", "event", "", TimeUnit.YEARS, distribution, 1, "");
    }

    static Checked<Fitted> fit(DataTable table, FitMethod method, String... covariates) {
        Fit fit = Fit.of("f", table.name(), method).withCovariates(List.of(covariates));
        return Fitter.fit(fit, table, Fitter.allRows(table), PLACE);
    }

    static Estimates estimates(DataTable table, FitMethod method, String... covariates) {
        return fit(table, method, covariates).orElseThrow().estimates().orElseThrow();
    }

    private static Column numbers(List<String[]> rows, int index, String name) {
        return Column.ofNumbers(
                name,
                rows.stream()
                        .mapToDouble(cells -> Double.parseDouble(cells[index]))
                        .toArray());
    }
}
