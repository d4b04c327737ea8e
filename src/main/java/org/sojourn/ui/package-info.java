/**
 * The desktop application. {@link org.sojourn.ui.Desktop} starts it, and {@link org.sojourn.ui.Pages} lists
 * what fills it: the {@code shell} shows the {@code pages}, which are made of {@code controls} and share a {@code workspace}.
 */
package org.sojourn.ui;
