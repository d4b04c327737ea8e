/**
 * JSON as the project file needs it, with no knowledge of its keys: numbers keep their spelling, mistakes keep their
 * line, tables go straight into columns, and the layout diffs well. Start at {@link org.sojourn.io.json.Fields}.
 */
package org.sojourn.io.json;
