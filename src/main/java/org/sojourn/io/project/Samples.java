package org.sojourn.io.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sojourn.core.model.problem.Checked;
import org.sojourn.core.model.problem.Place;
import org.sojourn.core.model.project.Project;
import org.sojourn.io.FileFaults;

/** The projects of {@code sample-projects/}, which the build copies into the jar. */
public final class Samples {
    /**
     * What a list of samples shows without opening them.
     *
     * @param name the file's name without its extension
     */
    public record Sample(String name, String title, String summary) {
        public String fileName() {
            return name + ProjectFiles.EXTENSION;
        }

        public Checked<Project> open() {
            Place place = Place.inFile(fileName(), "");
            try (InputStream in = Samples.class.getResourceAsStream("/sample-projects/" + fileName())) {
                return in == null
                        ? Checked.error(place, "This sample is missing from the installation.")
                        : ProjectFiles.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), fileName());
            } catch (IOException fault) {
                return Checked.error(place, "The sample cannot be read: " + FileFaults.reason(fault) + ".");
            }
        }
    }

    /** Listed by hand, as a jar cannot list a folder; a test holds it to the folder. The simplest come first. */
    public static final List<Sample> ALL = List.of(
            new Sample("hiv", "HIV therapy", "The textbook four-state cohort model, with Dirichlet transitions"),
            new Sample("hip-replacement", "Hip replacement", "Weibull failure times and mortality by age"),
            new Sample("hip-subgroups", "Hip replacement by age and sex", "A population of twelve kinds of patient"),
            new Sample("sick-sicker", "Sick-Sicker", "The teaching model, with recovery and hazard ratios"),
            new Sample("heemod-paper", "Drug or surgery", "The heemod paper's model: time in state, three strategies"),
            new Sample(
                    "four-state-rates", "Four states from rates", "Yearly rates, quarterly cycles and two age groups"),
            new Sample("oncology", "A new cancer drug", "Partitioned survival from trial data, with a waning effect"),
            new Sample("stent", "Coronary stents", "Event costs and chained steps within a cycle"),
            new Sample("screening", "Screening", "A decision tree for the test, followed by a Markov model"),
            new Sample(
                    "illness-death", "Illness and recovery", "Individual patients in continuous time, on two clocks"),
            new Sample("relapses", "Relapses", "A microsimulation in which a tracker counts relapses"),
            new Sample("breast-cancer", "Early breast cancer", "A discrete-event simulation with scheduled events"));

    private Samples() {}

    public static Sample named(String name) {
        return ALL.stream()
                .filter(sample -> sample.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no sample " + name));
    }
}
