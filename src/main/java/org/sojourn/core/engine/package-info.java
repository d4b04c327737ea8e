/**
 * Runs a project. {@link org.sojourn.core.engine.Model} is the one way in for every model type: it compiles a project
 * once, then runs blocks of parameter sets over the population. What to run, and what to make of it, is up to {@code
 * core.analysis}.
 */
package org.sojourn.core.engine;
