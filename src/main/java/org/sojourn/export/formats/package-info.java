/** The list of exports, which the window and the commands both offer. */
package org.sojourn.export.formats;
