/**
 * What the Diagram and Tree pages share: the {@link org.sojourn.ui.controls.board.Board} that they are drawn on, and the
 * pieces of their inspectors. Nothing here knows of states or nodes.
 */
package org.sojourn.ui.controls.board;
