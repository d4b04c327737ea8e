/**
 * The desktop application. {@link org.sojourn.ui.Desktop} starts it, and {@link org.sojourn.ui.Pages},
 * {@link org.sojourn.ui.Menus} and {@link org.sojourn.ui.Fixes} list what fills it. Each page has a package of its own
 * below this one, with its view and its view-model; what they are all given is in {@code ui.workspace}.
 */
package org.sojourn.ui;
