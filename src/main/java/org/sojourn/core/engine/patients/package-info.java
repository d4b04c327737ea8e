/**
 * The engine for models that simulate patients one by one: in continuous time, or cycle by cycle. It runs the same
 * plan as {@code core.engine.cohort}, which follows expected numbers instead. Start at {@link
 * org.sojourn.core.engine.patients.PatientEngine}.
 */
package org.sojourn.core.engine.patients;
