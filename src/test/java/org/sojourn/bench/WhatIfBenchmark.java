package org.sojourn.bench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiFunction;
import org.sojourn.core.analysis.whatif.BudgetImpact;
import org.sojourn.core.analysis.whatif.Calibration;
import org.sojourn.core.analysis.whatif.Thresholds;
import org.sojourn.core.analysis.whatif.TwoWay;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.RangeSetup;
import org.sojourn.core.model.setup.SensitivitySetup;
import org.sojourn.io.project.ProjectFiles;
import org.sojourn.io.project.Samples;

/** Times a 50 × 50 two-way map of the hip benchmark, from the loaded project, and each what-if analysis of a sample. */
public final class WhatIfBenchmark {
    private static final int RUNS = 15;

    private WhatIfBenchmark() {}

    public static void main(String[] arguments) {
        Project hip = ProjectFiles.read(Path.of("src/test/resources/bench/hip.sojourn"))
                .orElseThrow();
        Project mapped = hip.changeSetups(setups -> setups.withSensitivity(SensitivitySetup.NONE
                .withAcross(RangeSetup.of("age0"))
                .withUp(RangeSetup.of("b_np1"))
                .withPoints(50)));
        report("50 x 50 two-way map of hip", mapped, TwoWay::run);
        report("thresholds of every range, Four states from rates", sample("four-state-rates"), Thresholds::run);
        report("budget impact, A new cancer drug", sample("oncology"), BudgetImpact::run);
        report("calibration from 8 starts, Sick-Sicker", sample("sick-sicker"), Calibration::run);
    }

    private static Project sample(String name) {
        return Samples.named(name).open().orElseThrow();
    }

    private static <T> void report(String what, Project project, BiFunction<Model, Work, Checked<T>> analysis) {
        double[] seconds = new double[RUNS];
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            Model.compile(project)
                    .then(model -> analysis.apply(model, Work.onAllCores(Progress.NONE)))
                    .orElseThrow();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        double first = seconds[0];
        Arrays.sort(seconds);
        System.out.printf(Locale.ROOT, "%s: first %.3f s, median of %d %.3f s%n", what, first, RUNS, seconds[RUNS / 2]);
    }
}
