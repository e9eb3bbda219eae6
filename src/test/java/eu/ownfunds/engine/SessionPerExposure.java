package eu.ownfunds.engine;

import eu.ownfunds.dataset.Batches;
import eu.ownfunds.engine.compile.LoadableRule;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.facts.ReportingDate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Words;
import eu.ownfunds.facts.backstop.Balance;
import eu.ownfunds.facts.backstop.Outcome;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Obligor;
import eu.ownfunds.facts.exposures.Protection;
import eu.ownfunds.input.InputFiles;
import eu.ownfunds.results.Trace;
import eu.ownfunds.rules.RuleFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.drools.base.base.SalienceInteger;
import org.drools.base.definitions.rule.impl.RuleImpl;
import org.drools.model.impl.ModelImpl;
import org.drools.modelcompiler.CanonicalKiePackages;
import org.drools.modelcompiler.KieBaseBuilder;
import org.drools.modelcompiler.KiePackagesBuilder;
import org.kie.api.KieBase;
import org.kie.api.KieBaseConfiguration;
import org.kie.api.KieServices;
import org.kie.api.runtime.ClassObjectFilter;
import org.kie.api.runtime.KieSession;

/**
 * The benchmark's second peer: our rules and our reader on Drools as it comes, with a session for each exposure and no
 * trace. The session also gets the obligor's other exposures, without which the pulling effect cannot be judged. The
 * arguments are the book's folder, the date and the output folder.
 */
public final class SessionPerExposure {
    private SessionPerExposure() {}

    public static void main(String[] arguments) throws IOException {
        ReportingDate date = new ReportingDate(LocalDate.parse(arguments[1]));
        KieBase base = base(date.date());
        Batches book = InputFiles.read(Path.of(arguments[0])).batches();
        Path out = Files.createDirectories(Path.of(arguments[2]));
        try (Writer file = Files.newBufferedWriter(out.resolve("exposures.csv"));
                PrintWriter rows = new PrintWriter(file)) {
            rows.print("exposure_id,status,year,exposure_value,minimum_coverage,available_coverage,shortfall\n");
            InOrder.<Integer, String>map(
                    IntStream.range(0, book.size())::iterator,
                    Runtime.getRuntime().availableProcessors(),
                    index -> assess(base, date, book.get(index)),
                    rows::print);
        }
    }

    private static KieBase base(LocalDate date) {
        RuleSet rules = RuleSet.load(RuleFolder.bundled(), System.err::println);
        ModelImpl model = new ModelImpl("peer");
        Map<String, Integer> stages = new HashMap<>();
        for (LoadableRule rule : rules.choose(
                date, true, Set.of(ReportingDate.class, Obligor.class, Exposure.class, Protection.class))) {
            model.addRule((org.drools.model.Rule) rule.model());
            stages.put(
                    rule.source().name(),
                    rules.folder().stages().position(rule.info().stage()));
        }
        KieBaseConfiguration configuration = KieServices.get().newKieBaseConfiguration();
        KiePackagesBuilder builder = new KiePackagesBuilder(configuration);
        builder.addModel(model);
        CanonicalKiePackages packages = builder.build();
        packages.getKiePackages().stream()
                .flatMap(each -> each.getRules().stream())
                .forEach(rule -> ((RuleImpl) rule).setSalience(new SalienceInteger(-stages.get(rule.getName()))));
        return new KieBaseBuilder(configuration).createKieBase(packages);
    }

    private static String assess(KieBase base, ReportingDate date, List<Row> batch) {
        StringBuilder lines = new StringBuilder();
        for (ObligorFacts debtor : ObligorFacts.allOf(batch)) {
            List<Trace> facts = new ArrayList<>();
            debtor.addGivenTo(facts);
            for (Trace each : facts) {
                if (each.fact() instanceof Exposure exposure) {
                    lines.append(line(outcome(base, date, exposure, facts)));
                }
            }
        }
        return lines.toString();
    }

    private static Outcome outcome(KieBase base, ReportingDate date, Exposure exposure, List<Trace> facts) {
        KieSession session = base.newKieSession();
        try {
            session.insert(date);
            facts.forEach(fact -> session.insert(fact.fact()));
            session.fireAllRules();
            return session.getObjects(new ClassObjectFilter(Outcome.class)).stream()
                    .map(Outcome.class::cast)
                    .filter(outcome -> outcome.exposureId().equals(exposure.exposureId()))
                    .findFirst()
                    .orElseThrow();
        } finally {
            session.dispose();
        }
    }

    private static String line(Outcome outcome) {
        Balance balance = outcome.balance();
        return String.join(
                        ",",
                        outcome.exposureId(),
                        Words.of(outcome.status()),
                        outcome.npe() == null
                                ? ""
                                : String.valueOf(outcome.npe().year()),
                        outcome.value() == null ? "" : outcome.value().plain(),
                        balance == null ? "" : balance.minimum().plain(),
                        balance == null ? "" : balance.available().plain(),
                        balance == null ? "" : outcome.shortfall().plain())
                + "\n";
    }
}
