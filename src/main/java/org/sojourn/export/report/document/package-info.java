/**
 * A document of headings, paragraphs, tables and pictures, and its two writers. It knows nothing of models: its parent
 * package decides what is said. Start at {@link org.sojourn.export.report.document.Report}.
 */
@NullMarked
package org.sojourn.export.report.document;

import org.jspecify.annotations.NullMarked;
