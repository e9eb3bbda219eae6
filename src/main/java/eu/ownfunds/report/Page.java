package eu.ownfunds.report;

import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.output.PageText;
import eu.ownfunds.results.Summary;
import eu.ownfunds.support.Mustaches;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** All that the templates show. A section that the input cannot support is null. */
record Page(
        Front front,
        Headline.View headline,
        Requirements.@Nullable View requirements,
        Tiers.@Nullable View capital,
        Backstop.@Nullable View backstop,
        Shortfalls.@Nullable View shortfalls,
        Instruments.@Nullable View instruments,
        OpenCapital.@Nullable View openCapital,
        Findings.View findings,
        @Nullable Edits edits,
        Policy.@Nullable View policy) {

    /** Whose report it is, and what it was made from. */
    record Front(
            String name, String lei, String date, String isoDate, String currency, String rulesHash, String inputHash) {
        static Front of(Institution institution, Summary summary) {
            return new Front(
                    Text.clipped(Objects.requireNonNullElse(institution.name(), ""), Text.SENTENCE),
                    Text.id(Objects.requireNonNullElse(institution.lei(), "")),
                    Text.date(summary.reportingDate()),
                    summary.reportingDate().toString(),
                    institution.currency(),
                    summary.rulesSha256(),
                    summary.inputSha256());
        }
    }

    /** Every value passes through one escaper, and no template asks for a raw one. */
    String html() {
        return Mustaches.fill(Page.class, "page", PageText::escaped, this);
    }
}
