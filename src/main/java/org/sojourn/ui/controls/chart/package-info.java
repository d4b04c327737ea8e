/**
 * Shows the figures and tables that {@code org.sojourn.presentation} makes: {@link org.sojourn.ui.controls.chart.ChartPane} and
 * {@link org.sojourn.ui.controls.chart.ResultTableView}. Beside them are the result pages' drop-downs. Nothing here
 * knows what a result means.
 */
package org.sojourn.ui.controls.chart;
