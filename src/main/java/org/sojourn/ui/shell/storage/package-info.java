/**
 * What the window keeps on disk, so that nothing is lost: the project's file, its recovery copy and the user's
 * preferences. The file's format is {@code io.project}'s business; this package decides when to write and what to ask
 * first. Start at {@link org.sojourn.ui.shell.storage.SavedFile}.
 */
package org.sojourn.ui.shell.storage;
