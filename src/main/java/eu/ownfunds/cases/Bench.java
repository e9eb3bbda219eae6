package eu.ownfunds.cases;

import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.engine.RuleFolder;
import eu.ownfunds.output.ResultCollector;
import eu.ownfunds.results.Assessment;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.RuleSource;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The rules on which cases run, and a record of those that have fired. Safe to share between threads. */
public final class Bench {
    private final OwnFunds engine;
    private final RuleFolder texts;
    private final Set<String> fired = ConcurrentHashMap.newKeySet();
    private final ResultListener recorder = new ResultListener() {
        @Override
        public void onRuleFired(RuleSource rule) {
            fired.add(rule.name());
        }
    };

    /** Takes an engine and the folder of its rules, which is null for the shipped ones. */
    public Bench(OwnFunds engine, @Nullable Path rules) {
        this.engine = engine;
        this.texts = rules == null ? RuleFolder.bundled() : RuleFolder.at(rules);
    }

    Assessment assess(Input input, LocalDate date) {
        ResultCollector results = new ResultCollector();
        return results.with(engine.assess(input, date, results.andThen(recorder)));
    }

    void assessInto(Path folder, Input input, LocalDate date) {
        engine.assessInto(folder, input, date, recorder);
    }

    /** Whether some rule could give a figure of this name, or cite this paragraph. */
    boolean rulesMention(String word) {
        return texts.quotes(word);
    }

    /** The rules that no case has made fire so far. */
    public List<RuleSource> neverFired() {
        return engine.rules().stream()
                .filter(rule -> !fired.contains(rule.name()))
                .toList();
    }
}
