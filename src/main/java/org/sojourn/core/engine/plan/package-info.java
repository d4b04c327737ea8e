/**
 * A project resolved for running: names turned into positions and formulas into nodes, with the rules that their
 * values must keep. It is the same for every model type, and runs nothing. Start at {@link
 * org.sojourn.core.engine.plan.Plan}.
 */
package org.sojourn.core.engine.plan;
