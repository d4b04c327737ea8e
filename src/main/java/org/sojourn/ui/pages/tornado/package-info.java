/** The Tornado page: how far each parameter's range moves a result. */
package org.sojourn.ui.pages.tornado;
