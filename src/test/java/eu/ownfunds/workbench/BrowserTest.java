package eu.ownfunds.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import eu.ownfunds.Input;
import eu.ownfunds.engine.Run;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.facts.Money;
import eu.ownfunds.input.InputFiles;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.rules.RuleFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/**
 * The walkthrough of the manual, in real Chromium, on copies of the rules and cases: {@code mvn test -Pbrowser}. With
 * {@code -Dmanual.update} it takes the manual's screenshots.
 */
@Tag("browser")
class BrowserTest {
    private static final boolean FOR_MANUAL = System.getProperty("manual.update") != null;
    private static final String BACKSTOP = "rules/crr/art-047c.drl";
    private static final String DONE = "#answer[data-stage=done] #tally";

    @TempDir
    Path folder;

    private Workbench workbench;
    private Browser browser;

    private void open(Path input, boolean allCases) throws IOException {
        Path cases = folder.resolve("cases");
        if (allCases) {
            Fixtures.copy(Path.of("testdata"), cases);
        } else {
            Fixtures.write(cases.resolve("crr/art-047c.yaml"), Files.readString(Path.of("testdata/crr/art-047c.yaml")));
        }
        Folders folders = new Folders(Fixtures.copy(Fixtures.RULES, folder.resolve("rules")), null, cases);
        workbench = Workbench.start(folders, Input.read(input), Fixtures.DATE, 0, message -> {});
        browser = new Browser(workbench.address());
        browser.see(DONE, "pass");
    }

    @AfterEach
    void close() {
        if (browser != null) {
            browser.close();
        }
        workbench.close();
    }

    private void photograph(String name) throws IOException {
        browser.photograph(Path.of(FOR_MANUAL ? "docs/images" : "target/screenshots", "workbench-" + name + ".png"));
    }

    @Test
    void anOfficerFollowsTheWalkthrough() throws IOException {
        open(Fixtures.EXAMPLE_BANK, FOR_MANUAL);
        Money cet1 = Money.of(browser.see("#money tr", "CET1").getText().replaceAll("CET1|[ ,]", ""));

        browser.control("k");
        browser.type("47c", Keys.ENTER);
        browser.see(".CodeMirror-focused", "");
        makesATypoAndMendsIt();
        raisesAFactor(cet1);
        followsTheResultToItsRule();

        browser.see("#restore", "").click();
        browser.see("#money", "Nothing has moved");
        assertThat(folder.resolve(BACKSTOP)).hasSameBinaryContentAs(Path.of(BACKSTOP));

        makesACaseAtAnotherDate();
        assertThat(browser.complaints()).isEmpty();
    }

    private void makesATypoAndMendsIt() throws IOException {
        browser.find("UNSECURED, year == 3");
        browser.type(Keys.ARROW_RIGHT, Keys.BACK_SPACE.toString().repeat("year == 3".length()), "yaer == 3");
        browser.save();
        browser.see(".CodeMirror .mistake", "yaer");
        browser.see(".CodeMirror-line:has(.mistake-text)", "yaer == 3");
        browser.see("#money", "no result");
        photograph("mistake");

        browser.find("yaer");
        browser.type("ye");
        browser.control(Keys.SPACE);
        browser.see(".CodeMirror-hint-active", "the year whose factor applies");
        photograph("completion");
        browser.type(Keys.ENTER);
        browser.save();
        browser.see("#check", "No mistakes");
        assertThat(browser.textOf("#editor")).contains("UNSECURED, year == 3").doesNotContain("yaer");
    }

    private void raisesAFactor(Money cet1) throws IOException {
        browser.find("35%");
        browser.type("40%");
        browser.save();
        // Five points more on L-002 and G-020, which are unsecured, short, and 10 million together.
        assertThat(browser.see("#totals tr", "Shortfall").getText()).endsWith("+500,000.00");
        Money after = new Run(
                        RuleSet.load(RuleFolder.at(folder.resolve("rules")), message -> {}),
                        Fixtures.DATE,
                        1,
                        new ResultListener() {})
                .assess(InputFiles.read(Fixtures.EXAMPLE_BANK))
                .ownFunds()
                .orElseThrow()
                .cet1();
        assertThat(after).isLessThan(cet1);
        assertThat(browser.see("#totals tr", "CET1").getText()).contains(cet1 + " " + after);
        browser.see(DONE, "cases fail");
        assertThat(browser.see("#cases .problem", "a reporting date of 29 February")
                        .getText())
                .contains("350 400.00");
        photograph("change");
    }

    private void followsTheResultToItsRule() throws IOException {
        browser.type(Keys.F2);
        browser.see("#steps summary", "cet1");
        browser.see("#steps summary", "for insufficient coverage").sendKeys(Keys.ENTER);
        browser.see("#steps summary", "comes off CET1 for L-002");
        browser.see("#rows a", "L-002").sendKeys(Keys.ENTER);
        browser.see("#why-title", "L-002");
        browser.see("#steps", "40%");
        photograph("results");
        browser.see("#steps summary:has([title^='47c(2)(a)']) a", "art-047c.drl")
                .sendKeys(Keys.ENTER);
        browser.see(".CodeMirror-activeline", "rule \"47c(2)(a)");
    }

    private void makesACaseAtAnotherDate() throws IOException {
        browser.see("#to-results", "").click();
        browser.see("#date", "").sendKeys(Keys.chord(Keys.CONTROL, "a"), "2026-12-31", Keys.ENTER);
        browser.see("#rows tr:has(a[aria-current])", "6,800,000.00"); // all of 8 million, less 1.2 provided
        browser.see("#make-case", "").click();
        browser.see("#case-title", "L-002 on 2026-12-31");
        browser.type("an unsecured loan in year four");
        browser.see("#case-working", "").sendKeys("100% of 8000000, less 1200000");
        photograph("case");
        browser.type(Keys.ENTER);
        browser.see(".CodeMirror-activeline", "an unsecured loan in year four");
        browser.see("#answer[data-stage=done] #cases summary", "of the saved file")
                .click();
        browser.see(".passed", "an unsecured loan in year four");
        assertThat(browser.textOf("#tally")).contains("All");

        browser.see("#restore", "").click();
        browser.see("#restore:disabled", "");
        browser.see("#file-state:empty", "");
        assertThat(folder.resolve("cases/crr/art-047c.yaml"))
                .hasSameBinaryContentAs(Path.of("testdata/crr/art-047c.yaml"));
    }

    @Test
    void aNewFileIsWrittenAndItsMistakeFoundFromTheKeyboard() throws IOException {
        open(Fixtures.EXAMPLE_BANK, false);
        browser.see("#new-file", "").sendKeys(Keys.ENTER);
        browser.type(Keys.TAB, "large-loans", Keys.ENTER);
        browser.see("#file-name", "rules/large-loans.drl");
        browser.see(".CodeMirror-focused", "");
        browser.type("rule \"large\" @cites(\"CRR 47c(1)\") @from(\"2020-01-01\")\nwhen $e : Exposure(gross");
        browser.control(Keys.SPACE);
        browser.see(".CodeMirror-hint-active", "grossAmount");
        browser.type(Keys.ENTER, " > Money.of(20000000))\nthen insert(Finding.");
        browser.see(".CodeMirror-hint", "warning(String)");
        browser.type(Keys.ESCAPE, "warnin(\"large\").about($e));\nend\n");
        browser.save();
        browser.see("#check", "warnin");

        browser.control("k");
        browser.type("crr art-047a", Keys.ARROW_DOWN, Keys.ARROW_DOWN, Keys.ENTER);
        browser.see("#file-name", "art-047a.drl");
        browser.type(Keys.F8);
        browser.see(".CodeMirror-focused .CodeMirror-activeline", "warnin(");
        browser.find("warnin");
        browser.type("warning");
        browser.save();
        browser.see("#money", "L-019 gains a finding (warning): large");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void markupStaysTextAndAChangeOnDiskIsKept() throws IOException {
        String markup = "<img src=x onerror=alert(1)>";
        open(
                Fixtures.write(
                        folder.resolve("input.yaml"),
                        "institution: {name: '" + markup + "'}\nexposures:\n  - {exposure_id: '" + markup
                                + "', origination_date: 2020-01-15, gross_amount: 1000, npe_date: 2023-06-30}\n"),
                false);
        browser.see("#institution", markup);
        browser.see("#to-results", "").click();
        browser.see("#rows a", markup).click();
        browser.see("#why-title", markup);
        browser.see("#steps", markup);
        assertThat(browser.complaints()).isEmpty();

        browser.type(Keys.F2);
        browser.see(".CodeMirror-focused", "");
        browser.type("// mine ");
        String theirs = "// theirs\n" + Files.readString(folder.resolve(BACKSTOP));
        Files.writeString(folder.resolve(BACKSTOP), theirs);
        browser.control("s");
        browser.see("#conflict-dialog button", "Load the new text").click();
        browser.see("#editor", "// theirs");
        assertThat(folder.resolve(BACKSTOP)).hasContent(theirs);
    }
}
