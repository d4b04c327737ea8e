/**
 * What every page is given, with no controls in it: the {@link org.sojourn.ui.workspace.Document} that it edits, the
 * {@link org.sojourn.ui.workspace.Analysis analyses} that follow the edits, and the window's services. The window
 * around the pages is in {@code ui.frame}, and the controls they share in {@code ui.kit}. Start at
 * {@link org.sojourn.ui.workspace.Workspace}.
 */
package org.sojourn.ui.workspace;
