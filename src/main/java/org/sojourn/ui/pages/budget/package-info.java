/** The Budget impact page. */
package org.sojourn.ui.pages.budget;
