package org.sojourn.core.model.setup;

/** The correlation of two parameters in the Gaussian copula over their own distributions. */
public record Correlation(String first, String second, double rho) {}
