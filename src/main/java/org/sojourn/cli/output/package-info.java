/** What commands print with: JSON, text and the progress bar. The tables and sentences come from {@code presentation}. */
package org.sojourn.cli.output;
