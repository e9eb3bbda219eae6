package eu.ownfunds.report;

import eu.ownfunds.facts.backstop.Status;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Summary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Listens to one run, and then writes its report. What it keeps is bounded whatever the size of the input, and holds no
 * trace.
 */
public final class Report implements ResultListener {
    /** Every report has this in its first 500 bytes. */
    public static final String GENERATOR = "<meta name=\"generator\" content=\"ownfunds\">";

    private final Institution institution;
    private final Figures figures = new Figures();
    private final Tiers tiers = new Tiers();
    private final Backstop backstop = new Backstop();
    private final Shortfalls shortfalls = new Shortfalls();
    private final Instruments instruments = new Instruments();
    private final OpenCapital openCapital = new OpenCapital();
    private final Findings findings = new Findings();
    private final Policy policy = new Policy();

    public Report(Institution institution) {
        this.institution = institution;
    }

    @Override
    public void onExposure(ExposureResult exposure) {
        if (exposure.status() == Status.NON_PERFORMING) {
            backstop.add(exposure);
            shortfalls.add(exposure);
        }
    }

    @Override
    public void onDeduction(Deduction deduction) {
        tiers.add(deduction);
    }

    @Override
    public void onFinding(Finding finding) {
        findings.add(finding);
        instruments.add(finding);
    }

    @Override
    public void onFigure(Figure figure) {
        Item item = figure.particulars().first(Item.class).orElse(null);
        if (item != null) {
            tiers.add(item, figure.rule());
            instruments.add(item, figure);
        } else if (figure.subject().isEmpty()) {
            figures.add(figure);
            openCapital.add(figure);
        } else {
            instruments.add(figure);
        }
    }

    @Override
    public void onRuleFired(RuleSource rule) {
        policy.fired(rule);
    }

    /** Writes the page, once the run has ended. */
    public void write(Summary summary, Path file) throws IOException {
        Files.writeString(file, page(summary).html());
    }

    Page page(Summary summary) {
        List<Ratio> ratios = Ratio.all(institution, summary, figures);
        return new Page(
                Page.Front.of(institution, summary),
                new Headline(institution.currency(), summary, ratios, figures, tiers.deductedForTheBackstop()).view(),
                Requirements.view(institution, ratios, figures),
                tiers.view(summary),
                backstop.view(summary),
                shortfalls.view(),
                instruments.view(),
                openCapital.view(summary),
                findings.view(summary),
                Edits.of(summary),
                policy.view(summary));
    }
}
