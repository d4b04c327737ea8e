/**
 * How commands print: JSON, aligned tables and the progress bar. What they print is their own business, in
 * {@code cli}. Start at {@link org.sojourn.cli.output.JsonObject}.
 */
package org.sojourn.cli.output;
