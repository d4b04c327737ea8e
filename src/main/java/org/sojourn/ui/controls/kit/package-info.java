/**
 * The controls that give all pages one look. They know nothing of any one page, and their styles are in
 * {@code sojourn.css}. A page is usually a {@link org.sojourn.ui.controls.kit.PageLayout}; start there.
 */
package org.sojourn.ui.controls.kit;
