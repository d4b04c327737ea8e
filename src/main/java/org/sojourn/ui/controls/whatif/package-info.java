/** What the five what-if pages share. */
package org.sojourn.ui.controls.whatif;
