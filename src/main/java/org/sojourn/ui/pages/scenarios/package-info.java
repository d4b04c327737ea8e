/** The Scenarios page. */
package org.sojourn.ui.pages.scenarios;
