/** Turns a problem's remedy into edits of the project. Start at {@link org.sojourn.core.edit.fix.Fixes}. */
package org.sojourn.core.edit.fix;
