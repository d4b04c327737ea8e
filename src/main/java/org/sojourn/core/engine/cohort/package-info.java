/**
 * The engine for models that follow expected numbers through cycles: cohorts, partitioned survival and trees. They
 * count and discount alike, and differ in their {@code Mover}. Start at {@link
 * org.sojourn.core.engine.cohort.CycleEngine}.
 */
package org.sojourn.core.engine.cohort;
