package eu.ownfunds.cases;

import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.results.RuleSource;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * One small change to the rules.
 *
 * @param touched the rules that it alters
 * @param day the only reporting date on which it can matter, if there is one
 */
record Mutant(
        String file,
        int line,
        String change,
        List<RuleSource> touched,
        Optional<LocalDate> day,
        Supplier<RuleSet> rules) {}
