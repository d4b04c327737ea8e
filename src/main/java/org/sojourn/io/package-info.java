/**
 * Files in and out. This package holds what every kind of file needs: writing without harm to what was there ({@link
 * org.sojourn.io.AtomicFile}) and reading whatever the encoding ({@link org.sojourn.io.InputFile}). Each sub-package
 * knows one kind of file; start at {@code project}.
 */
package org.sojourn.io;
