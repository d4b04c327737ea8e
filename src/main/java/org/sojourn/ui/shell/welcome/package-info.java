/**
 * What a window shows before it has a project: new models, samples and recent files. Unlike a page it has no
 * workspace. Start at {@link org.sojourn.ui.shell.welcome.WelcomeView}.
 */
package org.sojourn.ui.shell.welcome;
