/**
 * The Parameters page: the model's inputs, their ranges and distributions, and those that are drawn together. What
 * states and moves cost is on the page in {@code ui.values}. Start at {@link org.sojourn.ui.pages.parameters.ParametersPage}.
 */
package org.sojourn.ui.pages.parameters;
