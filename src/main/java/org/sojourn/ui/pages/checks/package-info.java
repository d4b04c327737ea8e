/**
 * The Checks page, which tests a model that runs; what stops one from running is in the frame's problem list. Start at {@link org.sojourn.ui.pages.checks.ChecksPage}.
 */
package org.sojourn.ui.pages.checks;
