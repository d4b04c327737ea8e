/**
 * Where an analysis is written out in full. The class that presents it has a {@code write}, which the report and the
 * commands both call with their own {@link org.sojourn.presentation.writer.ResultWriter}.
 */
package org.sojourn.presentation.writer;
