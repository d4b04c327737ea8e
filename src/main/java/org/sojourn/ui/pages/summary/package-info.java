/** The Summary page: the base case's comparison, and what its totals are made of. */
package org.sojourn.ui.pages.summary;
