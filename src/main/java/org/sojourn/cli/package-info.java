/**
 * The commands, a small class each. They parse options and print; the work is the core's, as it is for the window.
 * Start at {@link org.sojourn.cli.Commands}, then {@link org.sojourn.cli.ModelCommand}.
 */
package org.sojourn.cli;
