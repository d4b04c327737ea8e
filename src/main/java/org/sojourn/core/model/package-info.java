/**
 * What the user wrote, finished or not: immutable records that mirror the project file. Nothing here is checked or
 * computed; {@code core.formula} and {@code core.engine} turn it into something that runs. A text or formula that is
 * left out is blank, never null. Start at {@link org.sojourn.core.model.project.Project}.
 */
package org.sojourn.core.model;
