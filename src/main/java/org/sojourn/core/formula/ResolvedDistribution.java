package org.sojourn.core.formula;

import java.util.Map;

/** A distribution's form, and the arguments that were written, by their names in it. In them {@code base} is a local. */
public record ResolvedDistribution(DistributionForms.Form form, Map<String, Resolved> arguments) {}
