package org.sojourn.core.model.data;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sojourn.core.model.About;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.Keyed;
import org.sojourn.core.model.Named;

/**
 * A statistical model to fit to a table.
 *
 * @param where which rows to use, as a formula over the table's columns
 * @param uncertainty how a PSA draws it; null for its kind's default
 */
public record Fit(
        String name,
        About about,
        String table,
        Formula where,
        List<String> covariates,
        @Nullable Uncertainty uncertainty,
        FitMethod method)
        implements Named {
    public Fit {
        covariates = List.copyOf(covariates);
    }

    /** How a PSA draws a fit's coefficients. */
    public enum Uncertainty implements Keyed {
        NORMAL,
        BOOTSTRAP,
        NONE
    }

    public static Fit of(String name, String table, FitMethod method) {
        return new Fit(name, About.NONE, table, Formula.NONE, List.of(), null, method);
    }

    public Uncertainty uncertaintyOrDefault() {
        if (uncertainty != null) {
            return uncertainty;
        }
        return method.hasCoefficients() ? Uncertainty.NORMAL : Uncertainty.BOOTSTRAP;
    }

    public Fit withName(String name) {
        return new Fit(name, about, table, where, covariates, uncertainty, method);
    }

    public Fit withAbout(About about) {
        return new Fit(name, about, table, where, covariates, uncertainty, method);
    }

    public Fit withTable(String table) {
        return new Fit(name, about, table, where, covariates, uncertainty, method);
    }

    public Fit withWhere(Formula where) {
        return new Fit(name, about, table, where, covariates, uncertainty, method);
    }

    public Fit withCovariates(List<String> covariates) {
        return new Fit(name, about, table, where, covariates, uncertainty, method);
    }

    public Fit withUncertainty(@Nullable Uncertainty uncertainty) {
        return new Fit(name, about, table, where, covariates, uncertainty, method);
    }

    public Fit withMethod(FitMethod method) {
        return new Fit(name, about, table, where, covariates, uncertainty, method);
    }
}
