package eu.ownfunds.explain;

import eu.ownfunds.Fixtures;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.dataset.Intake;
import eu.ownfunds.engine.compile.RuleCache;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.rules.RuleFolder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rules and inputs that the tests of this package share. */
final class Books {
    static final RuleSet LAW = RuleSet.load(RuleFolder.at(Fixtures.RULES), progress -> {});
    static final String BACKSTOP = "crr/art-047c.drl";

    private Books() {}

    /** The law with the first occurrence of one text in one file replaced. */
    static RuleSet edited(String file, String from, String to) {
        String text = Objects.requireNonNull(LAW.folder().texts().get(file));
        if (!text.contains(from)) {
            throw new AssertionError(file + " has no " + from);
        }
        return LAW.changedTo(
                LAW.folder().withText(file, text.replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to))),
                RuleCache.standard());
    }

    /** Capital of a billion, and unsecured loans in their third year: L1 of 1,000, L2 of 2,000 and so on. */
    static Dataset loans(int count) {
        List<Row> rows = new ArrayList<>(List.of(Capital.of(CapitalItem.RETAINED_EARNINGS, Money.of(1_000_000_000))));
        for (int loan = 1; loan <= count; loan++) {
            rows.add(Fixtures.loan("L" + loan)
                    .grossAmount(Money.of(loan * 1000L))
                    .build());
        }
        return Intake.ofRows(rows);
    }
}
