/**
 * What a report says about a project, section by section. How that is set on a page is in {@code document}. Start at
 * {@link org.sojourn.export.report.Reports}.
 */
@NullMarked
package org.sojourn.export.report;

import org.jspecify.annotations.NullMarked;
