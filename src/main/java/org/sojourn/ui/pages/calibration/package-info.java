/** The Calibration page. */
package org.sojourn.ui.pages.calibration;
