package org.sojourn.core.model.data;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.TimeUnit;

/** A fit's kind, with the keys that only that kind has. Columns are named; one that is left out is blank. */
public sealed interface FitMethod {
    /** The key {@code kind}. */
    enum Kind implements Keyed {
        SURVIVAL("Survival curves", true),
        KAPLAN_MEIER("Kaplan-Meier curve", true),
        LINEAR("Linear regression", false),
        MULTINOMIAL("Multinomial regression", false);

        private final String title;
        private final boolean isCurve;

        Kind(String title, boolean isCurve) {
            this.title = title;
            this.isCurve = isCurve;
        }

        public String title() {
            return title;
        }

        /** Whether a fit of it stands for a survival curve. */
        public boolean isCurve() {
            return isCurve;
        }
    }

    /** One case for each kind, so that a new kind does not compile until every caller handles it. */
    <R> R match(
            Function<Survival, R> survival,
            Function<KaplanMeier, R> kaplanMeier,
            Function<Linear, R> linear,
            Function<Multinomial, R> multinomial);

    /** With each column that it reads replaced by what {@code change} makes of its key and its name. */
    FitMethod withColumns(BinaryOperator<String> change);

    default Kind kind() {
        return match(one -> Kind.SURVIVAL, one -> Kind.KAPLAN_MEIER, one -> Kind.LINEAR, one -> Kind.MULTINOMIAL);
    }

    /** Whether it is estimated as coefficients, which can be drawn from a normal distribution and learnt by research. */
    default boolean hasCoefficients() {
        return match(one -> true, one -> false, one -> true, one -> true);
    }

    /** The columns that it reads, by their keys. */
    default Map<String, String> columns() {
        Map<String, String> columns = new LinkedHashMap<>();
        withColumns((key, name) -> {
            columns.put(key, name);
            return name;
        });
        return columns;
    }

    /**
     * A parametric curve or a spline.
     *
     * @param entry the column of entry times, for left truncation
     * @param knots a spline's inner knots
     * @param scale a spline's scale; blank for {@code hazard}
     */
    record Survival(
            String time, String event, String entry, TimeUnit unit, String distribution, int knots, String scale)
            implements FitMethod {
        @Override
        public <R> R match(
                Function<Survival, R> survival,
                Function<KaplanMeier, R> kaplanMeier,
                Function<Linear, R> linear,
                Function<Multinomial, R> multinomial) {
            return survival.apply(this);
        }

        @Override
        public FitMethod withColumns(BinaryOperator<String> change) {
            return new Survival(
                    change.apply("time", time),
                    change.apply("event", event),
                    entry.isEmpty() ? entry : change.apply("entry", entry),
                    unit,
                    distribution,
                    knots,
                    scale);
        }
    }

    /** The product-limit estimate. */
    record KaplanMeier(String time, String event, TimeUnit unit) implements FitMethod {
        @Override
        public <R> R match(
                Function<Survival, R> survival,
                Function<KaplanMeier, R> kaplanMeier,
                Function<Linear, R> linear,
                Function<Multinomial, R> multinomial) {
            return kaplanMeier.apply(this);
        }

        @Override
        public FitMethod withColumns(BinaryOperator<String> change) {
            return new KaplanMeier(change.apply("time", time), change.apply("event", event), unit);
        }
    }

    /** Least squares. */
    record Linear(String response) implements FitMethod {
        @Override
        public <R> R match(
                Function<Survival, R> survival,
                Function<KaplanMeier, R> kaplanMeier,
                Function<Linear, R> linear,
                Function<Multinomial, R> multinomial) {
            return linear.apply(this);
        }

        @Override
        public FitMethod withColumns(BinaryOperator<String> change) {
            return new Linear(change.apply("response", response));
        }
    }

    /** Multinomial logit against the level {@code reference}. */
    record Multinomial(String response, String reference) implements FitMethod {
        @Override
        public <R> R match(
                Function<Survival, R> survival,
                Function<KaplanMeier, R> kaplanMeier,
                Function<Linear, R> linear,
                Function<Multinomial, R> multinomial) {
            return multinomial.apply(this);
        }

        @Override
        public FitMethod withColumns(BinaryOperator<String> change) {
            return new Multinomial(change.apply("response", response), reference);
        }
    }
}
