/** The windows of the Help menu. They show no project. Start at {@link org.sojourn.ui.shell.help.ManualView}. */
package org.sojourn.ui.shell.help;
