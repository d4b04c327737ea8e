package org.sojourn.core.model.setup;

import org.sojourn.core.model.Keyed;

/** What only a report's author can write, in the report's order. */
public enum AuthorText implements Keyed {
    AUTHORS(ReportSection.SUMMARY, "Authors", "Who wrote the report, and for whom?"),
    ABSTRACT(
            ReportSection.SUMMARY,
            "Abstract",
            "In a few lines: the decision, how you modelled it, what you found and how sure that is."),
    BACKGROUND(
            ReportSection.QUESTION,
            "Background and objectives",
            "What has to be decided, by whom, and why does it matter now?"),
    POPULATION(
            ReportSection.QUESTION,
            "Population",
            "Who are the people in the model? Give their ages, their condition and what else sets them apart."),
    SETTING(
            ReportSection.QUESTION,
            "Setting and location",
            "In which country and which kind of care does the decision fall?"),
    COMPARATORS(ReportSection.QUESTION, "Comparators", "Why these strategies, and why no others?"),
    PERSPECTIVE(ReportSection.QUESTION, "Perspective", "Whose costs and whose health count, and why?"),
    MODEL_RATIONALE(
            ReportSection.MODEL,
            "Why this model",
            "Why does this structure suit the disease? Where can others get the model?"),
    ANALYSIS_PLAN(
            ReportSection.METHODS,
            "Analysis plan",
            "Was the analysis planned in writing beforehand? If so, where is the plan?"),
    HORIZON(ReportSection.METHODS, "Time horizon", "Why is the horizon long enough? Its length is written for you."),
    DISCOUNTING(
            ReportSection.METHODS, "Discounting", "Whose guidance do the rates follow? The rates are written for you."),
    OUTCOME_CHOICE(
            ReportSection.METHODS,
            "Choice of outcomes",
            "Why do these outcomes capture the good and the harm that the strategies do?"),
    OUTCOME_MEASUREMENT(
            ReportSection.METHODS,
            "Measurement of outcomes",
            "From which studies and with which instruments do you know the effects?"),
    OUTCOME_VALUATION(
            ReportSection.METHODS,
            "Valuation of outcomes",
            "Whose preferences lie behind the utilities, and how were they drawn out?"),
    COSTING(
            ReportSection.METHODS,
            "Resources and costs",
            "How did you count what is used, and where do the prices come from?"),
    PRICE_YEAR(
            ReportSection.METHODS,
            "Currency and price year",
            "Of which year are the prices? Say how older or foreign ones were converted."),
    ASSUMPTIONS(
            ReportSection.METHODS,
            "Analysis and assumptions",
            "What does the model take for granted? How did you prepare the data, extrapolate and validate?"),
    HETEROGENEITY(
            ReportSection.METHODS,
            "Differences between people",
            "Which groups might fare differently, and how did you look into that?"),
    DISTRIBUTIONAL_EFFECTS(
            ReportSection.METHODS,
            "Distributional effects",
            "Who gains and who pays? Did you give any group more weight?"),
    UNCERTAINTY(
            ReportSection.METHODS,
            "Uncertainty",
            "How did you choose the ranges, distributions and scenarios? What was run is written for you."),
    ENGAGEMENT(
            ReportSection.METHODS,
            "Involvement of patients and others",
            "How did patients, carers, clinicians or payers take part in the design?"),
    FINDINGS(
            ReportSection.DISCUSSION,
            "Findings and limitations",
            "What do the results mean, where are they weak, how far do they carry, and do others agree?"),
    ENGAGEMENT_EFFECT(
            ReportSection.DISCUSSION,
            "What involvement changed",
            "What did you do or conclude differently because patients and others took part?"),
    FUNDING(ReportSection.DISCUSSION, "Funding", "Who paid for the work, and what say did they have in it?"),
    CONFLICTS(ReportSection.DISCUSSION, "Conflicts of interest", "What interests do the authors have in the answer?");

    private final ReportSection section;
    private final String title;
    private final String prompt;

    AuthorText(ReportSection section, String title, String prompt) {
        this.section = section;
        this.title = title;
        this.prompt = prompt;
    }

    public ReportSection section() {
        return section;
    }

    public String title() {
        return title;
    }

    /** What the author is asked. */
    public String prompt() {
        return prompt;
    }
}
