/** The Over time page: the base case's people, values and moves, cycle by cycle. */
package org.sojourn.ui.pages.overtime;
