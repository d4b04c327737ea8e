/** Charts in general. Start at {@link org.sojourn.presentation.chart.Figure}. */
package org.sojourn.presentation.chart;
