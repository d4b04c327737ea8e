/**
 * What commands print: JSON, aligned tables, the progress bar, and the longer results in both forms. Options and files
 * are in {@code cli}. Start at {@link org.sojourn.cli.output.Output}.
 */
package org.sojourn.cli.output;
