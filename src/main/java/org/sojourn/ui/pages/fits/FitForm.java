package org.sojourn.ui.pages.fits;

import org.sojourn.core.fitting.Family;
import org.sojourn.core.model.TimeUnit;
import org.sojourn.core.model.data.Fit;
import org.sojourn.core.model.data.FitMethod;
import org.sojourn.core.model.data.FitMethod.Kind;

/**
 * A fit's method laid flat, so that one field can be changed whatever the kind.
 *
 * @param first the time column, or a regression's response
 * @param second the event column, or a multinomial's reference level
 */
record FitForm(Kind kind, String first, String second, String entry, TimeUnit unit) {

    static FitForm of(Fit fit) {
        Kind kind = fit.method().kind();
        return fit.method()
                .match(
                        survival ->
                                new FitForm(kind, survival.time(), survival.event(), survival.entry(), survival.unit()),
                        curve -> new FitForm(kind, curve.time(), curve.event(), "", curve.unit()),
                        linear -> new FitForm(kind, linear.response(), "", "", TimeUnit.YEARS),
                        levels -> new FitForm(kind, levels.response(), levels.reference(), "", TimeUnit.YEARS));
    }

    /** A survival fit keeps its distribution. */
    Fit applyTo(Fit fit) {
        return fit.withMethod(
                switch (kind) {
                    case SURVIVAL ->
                        fit.method() instanceof FitMethod.Survival old
                                ? new FitMethod.Survival(
                                        first, second, entry, unit, old.distribution(), old.knots(), old.scale())
                                : new FitMethod.Survival(first, second, entry, unit, Family.WEIBULL.key(), 0, "");
                    case KAPLAN_MEIER -> new FitMethod.KaplanMeier(first, second, unit);
                    case LINEAR -> new FitMethod.Linear(first);
                    case MULTINOMIAL -> new FitMethod.Multinomial(first, second);
                });
    }

    FitForm withFirst(String column) {
        return new FitForm(kind, column, second, entry, unit);
    }

    FitForm withSecond(String text) {
        return new FitForm(kind, first, text, entry, unit);
    }

    FitForm withEntry(String column) {
        return new FitForm(kind, first, second, column, unit);
    }

    FitForm withUnit(TimeUnit unit) {
        return new FitForm(kind, first, second, entry, unit);
    }
}
