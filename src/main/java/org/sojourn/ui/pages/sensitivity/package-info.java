/** The Sensitivity page. */
package org.sojourn.ui.pages.sensitivity;
