/** The windows of the Help menu. They show no project. Start at {@link org.sojourn.ui.help.AboutBox}. */
package org.sojourn.ui.help;
