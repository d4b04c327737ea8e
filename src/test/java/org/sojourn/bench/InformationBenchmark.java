package org.sojourn.bench;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.information.Estimate;
import org.sojourn.core.analysis.information.Evppi;
import org.sojourn.core.analysis.information.Gambles;
import org.sojourn.core.analysis.information.Information;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Progress;
import org.sojourn.core.model.setup.InformationSetup;
import org.sojourn.testing.Projects;

/** Times the EVPPI on 10,000 draws of 30 parameters that curve and interact: each one alone, and all as one group. */
public final class InformationBenchmark {
    private static final int PARAMETERS = 30;
    private static final int RUNS = 5;

    private InformationBenchmark() {}

    public static void main(String[] arguments) {
        String gain = IntStream.range(1, PARAMETERS)
                .mapToObj(i -> "(exp(x" + i + " / 2) * (1 + x" + (i + 1) + " / 2) - 1.1) / " + i)
                .collect(Collectors.joining(" + "));
        Psa psa = Projects.psa(Gambles.gaining(gain, Gambles.normals(PARAMETERS)), 10_000, 1)
                .orElseThrow();
        Work work = Work.onAllCores(Progress.NONE);
        time("each of 30 parameters", () -> Information.run(psa, InformationSetup.NONE, 20_000, work)
                .orElseThrow()
                .parameters()
                .get(0)
                .estimate());
        time("one group of 30", () -> new Evppi(psa.draws(), Gambles.names(PARAMETERS), Progress.NONE).at(20_000));
        System.out.printf("The EVPI is %.4f.%n", psa.at(20_000).evpi());
    }

    private static void time(String what, Supplier<Estimate> work) {
        double[] seconds = new double[RUNS];
        double value = 0;
        for (int run = 0; run < RUNS; run++) {
            long start = System.nanoTime();
            value = work.get().value();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        double first = seconds[0];
        Arrays.sort(seconds);
        System.out.printf(
                "%-22s first %.2f s, median %.2f s (largest EVPPI %.4f)%n", what, first, seconds[RUNS / 2], value);
    }
}
