/** The base case cycle by cycle: people, values and moves. See {@link org.sojourn.presentation.time.OverTime}. */
package org.sojourn.presentation.time;
