package org.sojourn.bench;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.fitting.Family;
import org.sojourn.core.fitting.Fitter;
import org.sojourn.core.model.Numbers;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Column;
import org.sojourn.core.model.data.DataTable;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.survival.GeneralisedGamma;
import org.sojourn.io.project.Samples;

/** Times the fitting of every family to trials of growing size, and a PSA of the oncology sample. */
public final class SurvivalBenchmark {
    private static final int REPEATS = 3;

    private SurvivalBenchmark() {}

    public static void main(String[] arguments) {
        for (int patients : new int[] {1_000, 10_000, 100_000}) {
            DataTable trial = trial(patients);
            report(Numbers.count(patients) + " patients, every family and a spline", () -> fitAll(trial));
        }
        Project oncology = Samples.named("oncology").open().orElseThrow();
        Project drawn = oncology.withPsa(oncology.psa().withDraws(10_000));
        report("10,000 draws of the oncology sample, one thread", () -> Model.compile(drawn)
                .then(model -> Psa.run(model, new Work(1, Progress.NONE)))
                .orElseThrow());
    }

    private static void fitAll(DataTable trial) {
        for (Family family : Family.values()) {
            FitMethod method = new FitMethod.Survival("months", "event", "", TimeUnit.MONTHS, family.key(), 2, "");
            Fit fit = Fit.of("fit", trial.name(), method).withCovariates(List.of("age"));
            Fitter.fit(fit, trial, Fitter.allRows(trial), Place.of(Place.Part.FIT))
                    .orElseThrow();
        }
    }

    private static DataTable trial(int patients) {
        Random random = new Random(1);
        double[] ages = random.doubles(patients, 40, 80).toArray();
        double[] months = new double[patients];
        double[] events = new double[patients];
        for (int i = 0; i < patients; i++) {
            double death =
                    new GeneralisedGamma(4 - 0.02 * ages[i], 0.8, 0.4).timeAt(-Math.log(1 - random.nextDouble()));
            months[i] = Math.min(death, 12 + 36 * random.nextDouble());
            events[i] = months[i] == death ? 1 : 0;
        }
        return DataTable.of(
                "trial",
                Column.ofNumbers("months", months),
                Column.ofNumbers("event", events),
                Column.ofNumbers("age", ages));
    }

    private static void report(String what, Runnable work) {
        double[] seconds = new double[REPEATS];
        for (int run = 0; run < REPEATS; run++) {
            Fitter.forgetAll();
            long start = System.nanoTime();
            work.run();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        System.out.printf(Locale.ROOT, "%s: first %.3f s, last %.3f s%n", what, seconds[0], seconds[REPEATS - 1]);
    }
}
