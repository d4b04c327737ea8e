/**
 * The Value of information page. It runs no model, but reads the draws that the Probabilistic page shares. Start at {@link org.sojourn.ui.pages.information.InformationPage}.
 */
package org.sojourn.ui.pages.information;
