/** Simulated patients one by one, where {@code presentation.time} has their averages. See {@link org.sojourn.presentation.patients.Histories}. */
package org.sojourn.presentation.patients;
