/** The base case cycle by cycle: people, values and moves. See {@link org.sojourn.chart.time.OverTime}. */
package org.sojourn.chart.time;
