/**
 * Writes a project as one script in base R. Unlike a workbook, the script holds the model as formulas and brings its own
 * engine, which is kept as R files among the resources. Start at {@link org.sojourn.export.r.RScript}.
 */
package org.sojourn.export.r;
