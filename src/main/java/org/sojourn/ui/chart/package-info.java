/**
 * Shows the figures and tables that {@code org.sojourn.chart} makes: {@link org.sojourn.ui.chart.ChartPane} and
 * {@link org.sojourn.ui.chart.ResultTableView}. Beside them are the result pages' drop-downs. Nothing here
 * knows what a result means.
 */
package org.sojourn.ui.chart;
