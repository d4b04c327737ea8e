/** Hands a model on in forms that other software reads, where {@code io} keeps the files that Sojourn reads itself. Start at {@link org.sojourn.export.formats.Formats}. */
package org.sojourn.export;
