/**
 * Results as tables, figures and sentences, without JavaFX, so that the window, the commands and the report show the
 * same ones. Each sub-package presents one analysis. Start at {@link org.sojourn.presentation.ResultTable}.
 */
package org.sojourn.presentation;
