/** The Report page: the author's text and the choice of sections. The report itself is made in {@code org.sojourn.export.report}. Start at {@link org.sojourn.ui.pages.report.ReportPage}. */
@NullMarked
package org.sojourn.ui.pages.report;

import org.jspecify.annotations.NullMarked;
