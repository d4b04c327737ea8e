package org.sojourn.core.model.setup;

import java.util.List;
import org.sojourn.core.model.Formula;
import org.sojourn.core.model.problem.Place;

/**
 * Whom a decision affects, and the groups of parameters that might be studied together.
 *
 * @param peoplePerYear blank where values are wanted for one person only
 * @param discount the yearly rate for people of later years; blank for the project's rate for costs
 */
public record InformationSetup(Formula peoplePerYear, int years, Formula discount, List<Group> groups) {
    public static final InformationSetup NONE = new InformationSetup(Formula.NONE, 10, Formula.NONE, List.of());
    public static final Place PLACE = Place.of(Place.Part.VALUE_OF_INFORMATION);
    public static final Place PEOPLE = PLACE.at("people_per_year");
    public static final Place YEARS = PLACE.at("years");
    public static final Place DISCOUNT = PLACE.at("discount");
    public static final Place GROUPS = PLACE.at("groups");

    /** Its members are parameters, fits, or a fit's coefficients as a PSA names them. */
    public record Group(String name, List<String> members) {
        public Group {
            members = List.copyOf(members);
        }

        private Group rewritten(Place place, Rewriter rewriter) {
            return new Group(
                    name,
                    members.stream()
                            .map(member -> rewritten(place, member, rewriter))
                            .filter(member -> !member.isEmpty())
                            .toList());
        }

        private static String rewritten(Place place, String member, Rewriter rewriter) {
            String parameter = rewriter.name(place, Place.Part.PARAMETER, member);
            if (!parameter.equals(member)) {
                return parameter;
            }
            int end = member.contains("$") ? member.indexOf('$') : member.length();
            String fit = rewriter.name(place, Place.Part.FIT, member.substring(0, end));
            return fit.isEmpty() ? "" : fit + member.substring(end);
        }
    }

    public InformationSetup {
        groups = List.copyOf(groups);
    }

    public InformationSetup withYears(int years) {
        return new InformationSetup(peoplePerYear, years, discount, groups);
    }

    public InformationSetup withGroups(List<Group> groups) {
        return new InformationSetup(peoplePerYear, years, discount, groups);
    }

    InformationSetup rewritten(Rewriter rewriter) {
        return new InformationSetup(
                rewriter.formula(PEOPLE, peoplePerYear),
                years,
                rewriter.formula(DISCOUNT, discount),
                Rewriter.each(
                        GROUPS,
                        groups,
                        (place, group) -> group.rewritten(place, rewriter),
                        group -> String.join(",", group.members())));
    }
}
