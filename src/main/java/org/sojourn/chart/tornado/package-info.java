/** The one-way sensitivity analysis as a chart and a table. See {@link org.sojourn.chart.tornado.TornadoFigure}. */
package org.sojourn.chart.tornado;
