package org.sojourn.core.analysis.psa;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.BaseCase;
import org.sojourn.core.engine.Model;
import org.sojourn.core.engine.plan.Variation;
import org.sojourn.core.engine.run.Work;
import org.sojourn.core.model.Setting;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Problem;
import org.sojourn.core.model.project.Project;
import org.sojourn.core.model.setup.PsaSetup;
import org.sojourn.core.sampling.FitSource;
import org.sojourn.core.sampling.Source;

/**
 * Finds out, before anyone asks for a PSA, whether one of its draws would stop it. The draws are run in order for as long as
 * there is time. If some are left, those in which a parameter is lowest or highest are run too, as they are the likeliest to fail.
 */
public final class PsaTrial {
    private static final int PATIENTS = 50;
    private static final int LONGEST_RANGE = 4096;
    private static final int MOST_SEARCHED = 100_000;
    private final Model model;
    private final Sampler sampler;
    private final Work work;

    private PsaTrial(Model model, Sampler sampler, Work work) {
        this.model = model;
        this.sampler = sampler;
        this.work = work.silent();
    }

    /** A warning and no error, as what is found of a large model depends on the machine's speed. What is wrong without any draw is left to the base case and the review. */
    public static Optional<Problem> of(Project project, Duration patience, Work work) {
        return of(project, patience.dividedBy(2), patience.dividedBy(2), work);
    }

    static Optional<Problem> of(Project given, Duration inOrder, Duration atExtremes, Work work) {
        Project project = given.type().isSimulated() && given.settings().patients() > PATIENTS
                ? given.withSetting(Setting.PATIENTS, Integer.toString(PATIENTS))
                : given;
        return Sampler.of(project)
                .value()
                .filter(sampler -> !sampler.names().isEmpty())
                .flatMap(sampler -> {
                    Checked<Model> model = Model.compile(project, Variation.ofDraws(sampler.names()));
                    return model.failed()
                            ? Optional.of(model.firstError())
                            : new PsaTrial(model.orElseThrow(), sampler, work).fault(inOrder, atExtremes);
                })
                .filter(fault -> !BaseCase.run(project, work.silent()).failed())
                .map(fault -> Problem.warning(fault.place(), "The PSA cannot run. " + fault.message()));
    }

    private Optional<Problem> fault(Duration inOrder, Duration atExtremes) {
        PsaSetup setup = model.project().psa();
        boolean drops = setup.invalidDraws() == PsaSetup.InvalidDraws.DROP;
        BooleanSupplier hasTime = lasting(inOrder);
        Optional<Problem> first = Optional.empty();
        int done = 0;
        do {
            DrawRange next = new DrawRange(done + 1, Math.min(setup.draws(), done + Math.min(done + 1, LONGEST_RANGE)));
            Optional<Problem> fault = faultIn(next);
            // Where invalid draws are dropped, one valid draw is enough.
            if (fault.isPresent() != drops) {
                return fault;
            }
            first = first.or(() -> fault);
            done = next.last();
        } while (done < setup.draws() && hasTime.getAsBoolean());
        return done == setup.draws() ? first : drops ? Optional.empty() : faultAtExtremes(lasting(atExtremes));
    }

    private Optional<Problem> faultAtExtremes(BooleanSupplier hasTime) {
        int count = Math.min(MOST_SEARCHED, model.project().psa().draws());
        Set<Integer> tried = new HashSet<>();
        for (Source source : sampler.sources()) {
            // A fit may be made anew for each draw, which is too slow to search.
            if (source instanceof FitSource || !hasTime.getAsBoolean()) {
                continue;
            }
            for (double[] column : new Sampler(sampler.seed(), List.of(source)).draw(1, count)) {
                for (int sign : new int[] {-1, 1}) {
                    int draw = 1
                            + IntStream.range(0, count)
                                    .reduce(0, (best, i) -> sign * column[i] > sign * column[best] ? i : best);
                    Optional<Problem> fault = tried.add(draw) && hasTime.getAsBoolean()
                            ? faultIn(new DrawRange(draw, draw))
                            : Optional.empty();
                    if (fault.isPresent()) {
                        return fault;
                    }
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Problem> faultIn(DrawRange range) {
        return new PsaRun(model, sampler, range)
                .run(List.of(), work).then(PsaPart::finish).problems().stream()
                        .filter(Problem::isError)
                        .findFirst();
    }

    private static BooleanSupplier lasting(Duration time) {
        long start = System.nanoTime();
        return () -> System.nanoTime() - start < time.toNanos();
    }
}
