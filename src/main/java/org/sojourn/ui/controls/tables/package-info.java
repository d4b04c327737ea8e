/** Importing and editing data tables, for the pages that take one. */
package org.sojourn.ui.controls.tables;
