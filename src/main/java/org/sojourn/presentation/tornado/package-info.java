/** The one-way sensitivity analysis as a chart and a table. See {@link org.sojourn.presentation.tornado.TornadoFigure}. */
package org.sojourn.presentation.tornado;
