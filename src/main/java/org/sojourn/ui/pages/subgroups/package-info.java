/** The Subgroups page. */
package org.sojourn.ui.pages.subgroups;
