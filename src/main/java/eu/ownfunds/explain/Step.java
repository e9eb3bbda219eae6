package eu.ownfunds.explain;

import eu.ownfunds.facts.Origin;
import eu.ownfunds.results.RuleSource;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One fact of an explanation, with what it rests on.
 *
 * @param number from 1, in the order of reading
 * @param text the fact in words; for a row of the input, the cells that are filled in
 * @param arithmetic the operations that gave its amounts, in order: {@code 1,000.00 x 35% = 350.00}
 * @param rule the rule that derived it, if one did
 * @param origin where it was read, if it is a row of the input
 * @param because the steps that it rests on and that are shown here
 * @param seeAlso the numbers of those that are shown elsewhere in the explanation
 * @param omissions those that are not shown
 */
public record Step(
        int number,
        String text,
        List<String> arithmetic,
        @Nullable RuleSource rule,
        @Nullable Origin origin,
        List<Step> because,
        List<Integer> seeAlso,
        List<Omission> omissions) {}
