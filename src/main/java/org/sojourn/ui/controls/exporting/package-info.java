/** The Export menu, which has no page: it runs the formats of {@code org.sojourn.export} in the background. Start at {@link org.sojourn.ui.controls.exporting.ExportViewModel}. */
package org.sojourn.ui.controls.exporting;
