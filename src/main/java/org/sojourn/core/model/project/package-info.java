/** The project as a whole, and the one walk over its keys. Start at {@link org.sojourn.core.model.project.Project}. */
package org.sojourn.core.model.project;
