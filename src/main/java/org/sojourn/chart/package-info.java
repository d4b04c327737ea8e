/**
 * Results as charts and tables, without JavaFX, so that the window and reports show the same ones. Start with
 * {@link org.sojourn.chart.Figure}, which {@link org.sojourn.chart.XyChart} and {@link org.sojourn.chart.BarChart}
 * build, and {@link org.sojourn.chart.ResultTable}. Each sub-package makes the figures of one analysis.
 */
package org.sojourn.chart;
