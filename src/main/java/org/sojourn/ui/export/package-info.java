/** The Export menu, which has no page: it runs the formats of {@code org.sojourn.export} in the background. Start at {@link org.sojourn.ui.export.ExportViewModel}. */
package org.sojourn.ui.export;
