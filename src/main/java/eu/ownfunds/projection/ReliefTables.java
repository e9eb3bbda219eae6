package eu.ownfunds.projection;

import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.deductions.IrbPool;
import eu.ownfunds.facts.institution.DebtRestructurer;
import eu.ownfunds.facts.institution.ExchangeRate;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.rules.RuleFolder;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Which of the institution's own rows the later dates need. The institution reaches an exposure only through its own
 * row and the {@link eu.ownfunds.facts.Shared} facts. Its other tables describe the start, and would slow every later
 * run, or fail one: a percentage of grandfathering that is right this year is refused in the next.
 */
final class ReliefTables {
    private static final Pattern MAKES_A_RELIEF = Pattern.compile(
            "new\\s+[\\w.]*(IrbShortfall|IrbCover|PoolLoss|RestructurerQualifies|RestructurerFails)\\b|\"irb_shortfall\"");

    private ReliefTables() {}

    /** The input with only the rows from which these rules can derive a shared fact. */
    static Dataset of(Dataset input, RuleFolder rules) {
        return input.institutionRows().stream().allMatch(ReliefTables::isNeeded) || makeOwnReliefs(rules)
                ? input
                : input.keeping(ReliefTables::isNeeded);
    }

    private static boolean isNeeded(Row row) {
        return row instanceof Institution
                || row instanceof ExchangeRate
                || row instanceof DebtRestructurer
                || row instanceof IrbPool
                || (row instanceof Capital capital && capital.item() == CapitalItem.IRB_SHORTFALL);
    }

    /** An edited or a house rule may derive a relief from any table. */
    private static boolean makeOwnReliefs(RuleFolder rules) {
        Map<String, String> shipped = RuleFolder.bundled().texts();
        return rules.texts().entrySet().stream()
                .anyMatch(file -> !file.getValue().equals(shipped.get(file.getKey()))
                        && MAKES_A_RELIEF.matcher(file.getValue()).find());
    }
}
