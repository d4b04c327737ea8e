/** Simulated patients one by one, where {@code chart.time} has their averages. See {@link org.sojourn.chart.patients.Histories}. */
package org.sojourn.chart.patients;
