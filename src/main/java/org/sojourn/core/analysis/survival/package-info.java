/**
 * What an analyst looks at before trusting a curve: every family fitted to the same rows, and a partitioned survival
 * model's curves before they are capped. Neither needs a model that runs. Start at
 * {@link org.sojourn.core.analysis.survival.FitStudy}.
 */
package org.sojourn.core.analysis.survival;
