/**
 * The window around the pages: menus, page list, answer strip and status bar, and the opening and closing of projects.
 * Pages never use it; they see it through {@code ui.workspace}. Start at {@link org.sojourn.ui.shell.Windows}.
 */
package org.sojourn.ui.shell;
