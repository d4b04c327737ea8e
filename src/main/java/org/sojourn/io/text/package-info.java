/**
 * Numbers and cells as people type, paste and exchange them. These are the small pieces that the window and the exports
 * share; {@code io.table} puts them together to read a whole file. Start at {@link org.sojourn.io.text.TypedNumber}.
 */
package org.sojourn.io.text;
