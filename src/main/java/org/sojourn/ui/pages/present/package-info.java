/**
 * The Present page: sliders for a decision maker, and the sheet in which the modeller chooses them. Unlike the controls of other pages, the sliders never edit the project. Start at {@link org.sojourn.ui.pages.present.PresentPage}.
 */
package org.sojourn.ui.pages.present;
