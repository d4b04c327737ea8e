/** The Patients page of a simulation: some patients' histories, to look at and to export. */
package org.sojourn.ui.pages.patients;
