package org.sojourn.presentation.psa;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sojourn.core.analysis.psa.Acceptability;
import org.sojourn.core.analysis.psa.AcceptabilityCurves;
import org.sojourn.core.analysis.psa.Contrast;
import org.sojourn.core.analysis.psa.Psa;
import org.sojourn.core.model.Numbers;
import org.sojourn.presentation.Display;
import org.sojourn.presentation.Lists;
import org.sojourn.presentation.chart.Axis;
import org.sojourn.presentation.chart.Figure;
import org.sojourn.presentation.summary.Comparison;
import org.sojourn.presentation.summary.Standings;
import org.sojourn.presentation.writer.ResultWriter;

/**
 * A PSA read against one comparator at one willingness to pay. Changing either keeps what does not depend on it, so a
 * slider costs one pass over the draws.
 *
 * @param totals each strategy's own draws
 * @param contrasts each other strategy against the comparator; with one strategy, its totals
 */
public record PsaResults(
        Psa psa,
        int versus,
        List<Contrast> totals,
        List<Contrast> contrasts,
        AcceptabilityCurves curves,
        Acceptability point) {
    private static final double MUCH_NOISE = 0.1;

    /** Against the first strategy, at the project's willingness to pay. */
    public static PsaResults of(Psa psa) {
        double wtp = psa.project().settings().wtp();
        List<Contrast> totals = Lists.of(psa.draws().strategies(), s -> Contrast.of(psa.draws(), s, s));
        return new PsaResults(
                psa, 0, totals, contrasts(psa, 0, totals), AcceptabilityCurves.of(psa, highestWtp(psa)), psa.at(wtp));
    }

    /** Twice the willingness to pay, or more to take in an ICER that is not far beyond. */
    public static double highestWtp(Psa psa) {
        double wtp = psa.project().settings().wtp();
        double reach = AcceptabilityCurves.switches(psa)
                .filter(icer -> wtp == 0 || icer < 10 * wtp)
                .map(icer -> 1.5 * icer)
                .reduce(2 * wtp, Math::max);
        return roundedUp(reach > 0 ? reach : 1000);
    }

    public PsaResults against(int comparator) {
        return comparator == versus
                ? this
                : new PsaResults(psa, comparator, totals, contrasts(psa, comparator, totals), curves, point);
    }

    public PsaResults at(double wtp) {
        if (wtp == wtp()) {
            return this;
        }
        AcceptabilityCurves wide = wtp > curves.highest() ? AcceptabilityCurves.of(psa, roundedUp(1.25 * wtp)) : curves;
        return new PsaResults(psa, versus, totals, contrasts, wide, psa.at(wtp));
    }

    public double wtp() {
        return point.wtp();
    }

    public Display display() {
        return Display.of(psa.project());
    }

    public String title(int strategy) {
        return psa.project().strategyTitle(strategy);
    }

    public boolean isAlone() {
        return totals.size() == 1;
    }

    /** What must be said beside any of these results: draws left out, curves that crossed, a simulation's noise. */
    public List<String> cautions() {
        List<String> cautions = new ArrayList<>();
        int kept = psa.draws().count();
        if (psa.dropped() > 0) {
            cautions.add(Numbers.count(psa.dropped()) + " of " + Numbers.count(kept + psa.dropped())
                    + " draws were impossible and are left out.");
        }
        if (psa.crossed() > 0) {
            cautions.add("Survival curves crossed, and were capped, in " + Numbers.count(psa.crossed()) + " of "
                    + Numbers.count(kept) + " draws.");
        }
        noiseShare()
                .ifPresent(share -> cautions.add("Simulation noise makes up " + (contrasts.size() > 1 ? "up to " : "")
                        + Display.percent(share) + " of the variance of " + (isAlone() ? "" : "incremental ")
                        + "net benefit" + (share > MUCH_NOISE ? "; more patients would lessen it." : ".")));
        return cautions;
    }

    /** Whether the {@link #cautions} hold more than that the noise is small. */
    public boolean needsAttention() {
        return psa.dropped() > 0 || psa.crossed() > 0 || noiseShare().orElse(0) > MUCH_NOISE;
    }

    private OptionalDouble noiseShare() {
        return contrasts.stream()
                .flatMapToDouble(contrast -> psa.noiseShare(contrast.strategy(), versus, wtp()).stream())
                .max();
    }

    /** A figure of the draws, unless they are all alike for want of distributions. */
    Figure ifUncertain(String title, Supplier<Figure> figure) {
        // A bootstrapped fit has no name among the draws, and a simulation varies with no uncertainty at all.
        boolean resampled = !psa.project().fits().isEmpty()
                && totals.stream()
                        .anyMatch(own -> own.cost().sd() > 0 || own.effect().sd() > 0);
        return psa.draws().names().isEmpty() && !resampled
                ? Figure.missing(
                        title,
                        "No parameter has a distribution",
                        "Give the uncertain parameters distributions on the Parameters page.")
                : figure.get();
    }

    private static List<Contrast> contrasts(Psa psa, int versus, List<Contrast> totals) {
        return totals.size() == 1
                ? totals
                : IntStream.range(0, totals.size())
                        .filter(s -> s != versus)
                        .mapToObj(s -> Contrast.of(psa.draws(), s, versus))
                        .toList();
    }

    private static double roundedUp(double amount) {
        double step = Axis.roundStep(amount / 8);
        return Math.ceil(amount / step - 1e-9) * step;
    }

    /** By the means of the draws. */
    public Standings standingsAt(double amount) {
        return new Standings(psa.project(), psa.means().point().leaders(amount));
    }

    /** The analysis in full. */
    public void write(ResultWriter out) {
        String draws = Numbers.count(psa.draws().count(), "draw") + " of the PSA";
        if (isAlone()) {
            out.text("These results are over " + draws + ".");
        } else {
            out.finding("Over " + draws + ", " + choice());
        }
        cautions().forEach(out::caution);
        out.table(PsaTables.totals(this).withTitle("Mean results of the PSA, for one person"));
        if (!isAlone()) {
            out.table(PsaTables.increments(this).withTitle("Mean differences from " + title(versus)));
            out.table(PsaTables.choice(this).withTitle("The choice " + display().at(wtp())));
        }
        if (contrasts.size() > 1) {
            out.table(new Comparison(psa.project(), psa.means(), Optional.empty(), wtp())
                    .table()
                    .withTitle("Incremental analysis of the means"));
            contrasts.forEach(contrast -> psa.noiseShare(contrast.strategy(), versus, wtp())
                    .ifPresent(share -> out.note("Simulation noise is " + Display.percent(share)
                            + " of the variance of the extra net benefit of " + title(contrast.strategy())
                            + ".")));
        }
        if (display().hasEffect()) {
            out.figure("The draws on the cost-effectiveness plane", () -> PsaFigures.plane(this));
            if (!isAlone()) {
                out.figure("Cost-effectiveness acceptability curves", () -> PsaFigures.acceptability(this, true));
            }
        } else {
            out.figure(() -> PsaFigures.plane(this));
        }
        out.figure(() -> PsaFigures.convergence(this));
    }

    private String choice() {
        Standings means = standingsAt(wtp());
        String at = display().at(wtp());
        return means.isTie()
                ? means.choice() + " on average " + at + "."
                : means.named() + (display().hasEffect() ? " has the highest mean net benefit " : " leads on average ")
                        + at + ", and is the best choice in " + Display.percent(point.probability(point.best()))
                        + " of them.";
    }
}
