package eu.ownfunds.engine;

import eu.ownfunds.dataset.Batches;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.engine.compile.Crossing;
import eu.ownfunds.engine.compile.ExtraColumns;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.engine.drools.Derived;
import eu.ownfunds.engine.drools.Network;
import eu.ownfunds.engine.drools.Session;
import eu.ownfunds.errors.FaultCode;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.BookPart;
import eu.ownfunds.facts.BookTotal;
import eu.ownfunds.facts.ReportingDate;
import eu.ownfunds.facts.Shared;
import eu.ownfunds.facts.backstop.BookOutcome;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.Item;
import eu.ownfunds.facts.capital.OwnFundsGiven;
import eu.ownfunds.facts.exposures.Book;
import eu.ownfunds.facts.exposures.Obligor;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.Finding;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Review;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Summary;
import eu.ownfunds.results.Trace;
import eu.ownfunds.support.Interrupts;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One assessment. A first pass settles what every exposure needs to know of the whole; the exposures then go through
 * small sessions; and their totals enter the session of the institution.
 */
public final class Run {
    /** What the engine itself adds to the institution's session, and to each small one. */
    private static final List<Class<?>> FROM_THE_BOOK = List.of(
            Book.class,
            BookTotal.class,
            BookPart.class,
            BookOutcome.class,
            Deduction.class,
            Figure.class,
            Finding.class,
            Item.class);

    private static final List<Class<?>> BESIDE_THE_BOOK =
            List.of(ReportingDate.class, Institution.class, BookTotal.class, BookPart.class, Obligor.class);

    private final RuleSet rules;
    private final LocalDate date;
    private final int threads;
    private final Footprint footprint;
    private final ResultListener listener;
    private final Headlines headlines = new Headlines();
    private final Set<RuleSource> fired = ConcurrentHashMap.newKeySet();
    private final AtomicInteger sieved = new AtomicInteger();

    /** The listener, after the review if there is one. */
    private ResultListener readers;

    public Run(RuleSet rules, LocalDate date, int threads, ResultListener listener) {
        this(rules, date, threads, listener, new Footprint());
    }

    /** A run that notes, in the footprint, which rules it could have used. */
    public Run(RuleSet rules, LocalDate date, int threads, ResultListener listener, Footprint footprint) {
        this.footprint = footprint;
        this.rules = rules;
        this.date = date;
        this.threads = threads;
        this.listener = listener;
        this.readers = listener;
    }

    /** The facts of the institution's session before the book's sums enter it, and its rules. */
    record Setting(List<Trace> facts, Network network) {}

    /** Sends every result to the listener, and returns the summary. */
    public Summary assess(Dataset input) {
        return assess(input, (summary, findings) -> summary);
    }

    /** The review reads every result too, and its own findings follow them. */
    public Summary assess(Dataset input, Review review) {
        readers = review.andThen(listener);
        Summary summary;
        try {
            summary = review.conclude(applyRules(input), listener::onFinding);
            Interrupts.check();
        } catch (RuntimeException failure) {
            try {
                tellOfRulesFired();
            } catch (RuntimeException ofTheListener) {
                // The first failure is the one to report.
            }
            throw failure;
        }
        tellOfRulesFired();
        return summary;
    }

    private Summary applyRules(Dataset input) {
        Interrupts.check();
        checkDate();
        warnOfMissing(input.extraColumns());
        Batches book = input.batches();
        Setting setting = setting(input, book.exposures());
        if (book.exposures() == 0) {
            return conclude(input, setting);
        }
        BookSums first = needsFirstPass(book.hasExpectedLoss()) ? firstPass(book, setting) : new BookSums();
        List<Trace> told = told(setting, first);
        return conclude(input, setting, first, told, assessBook(book, setting, first, told));
    }

    private void tellOfRulesFired() {
        rules.rules().stream().filter(fired::contains).forEach(listener::onRuleFired);
    }

    /** How many batches went through the sieve's narrow network, which no result shows. */
    int batchesSieved() {
        return sieved.get();
    }

    Headlines headlines() {
        return headlines;
    }

    void checkDate() {
        footprint.read(rules, RuleSet::readingExtras);
        footprint.read(rules, each -> each.folder().stages());
        LocalDate day = date;
        if (!footprint.read(rules, each -> each.anyAppliesOn(day))) {
            LocalDate first = rules.rules().stream()
                    .map(RuleSource::appliesFrom)
                    .min(Comparator.naturalOrder())
                    .orElse(date);
            throw InputException.of(
                    FaultCode.BAD_REQUEST,
                    "the reporting date",
                    "no rule applies on " + date + "; the earliest applies from " + first);
        }
    }

    void warnOfMissing(Set<String> extraColumns) {
        ExtraColumns.missing(rules, date, extraColumns).forEach(headlines.andThen(readers)::onFinding);
    }

    /** Takes the number of exposures in the whole book, of which the input may hold only a part. */
    Setting setting(Dataset input, long exposures) {
        List<Trace> facts = new ArrayList<>(List.of(Trace.given(new ReportingDate(date))));
        input.institutionRows().forEach(row -> facts.add(Trace.given(row)));
        input.suspects().forEach(suspect -> facts.add(Trace.given(suspect)));
        Set<Class<?>> types = new HashSet<>(exposures > 0 ? FROM_THE_BOOK : List.of());
        facts.forEach(fact -> types.add(fact.fact().getClass()));
        if (exposures > 0) {
            facts.add(Trace.given(new Book(exposures)));
        }
        return new Setting(List.copyOf(facts), network(false, types));
    }

    boolean needsFirstPass(boolean hasExpectedLoss) {
        return hasExpectedLoss || crossing().needsFirstPass();
    }

    private Crossing crossing() {
        LocalDate day = date;
        return footprint.read(rules, each -> each.crossing(day));
    }

    /** What the institution's session tells every exposure, given the first pass over the whole book. */
    List<Trace> told(Setting setting, BookSums first) {
        return Session.firstPass(setting.network(), joined(setting.facts(), first.totals()), fired)
                .tracesOf(Shared.class)
                .toList();
    }

    /** The tallies of the stages of the first pass. */
    BookSums firstPass(Batches book, Setting setting) {
        BookSums sums = new BookSums();
        eachBatch(
                book,
                new Sieve(rules, book, networkFor(book), sharedFromTheStart(setting), true, fired),
                Harvest::tallies,
                sums::add);
        return sums;
    }

    /** Emits the results of the small sessions, given the first pass over the whole book, and adds them up. */
    BookSums assessBook(Batches book, Setting setting, BookSums first, List<Trace> told) {
        Crossing crossing = crossing();
        Network network = networkFor(book);
        List<Trace> shared = sharedFromTheStart(setting);
        shared.addAll(first.totals());
        shared.addAll(first.parts(part -> part.keys().isEmpty()));
        shared.addAll(told);
        BookSums sums = new BookSums();
        eachBatch(
                book,
                new Sieve(rules, book, network, shared, false, fired),
                harvest -> {
                    Emitted emitted = harvest.emitted();
                    return Map.entry(emitted, harvest.sums(emitted, crossing));
                },
                batch -> {
                    sums.add(batch.getValue());
                    emit(batch.getKey());
                });
        return sums;
    }

    /** Emits the results of the institution's session, where there are no exposures. */
    Summary conclude(Dataset input, Setting setting) {
        return summarise(input, institution(setting, List.of()));
    }

    /** Emits the results of the institution's session, given both passes over the whole book. */
    Summary conclude(Dataset input, Setting setting, BookSums first, List<Trace> told, BookSums sums) {
        crossing().checkTotals(first.tallies(), sums.tallies());
        Derived derived = institution(setting, sums.all());
        Crossing.checkShared(told, derived);
        return summarise(input, derived);
    }

    private Derived institution(Setting setting, List<Trace> fromTheBook) {
        List<Trace> given = joined(setting.facts(), fromTheBook);
        Suppositions suppositions = new Suppositions(setting.network(), given, fired);
        Derived derived = Session.answering(setting.network(), given, suppositions::answer, fired);
        Gaps gaps = new Gaps(given);
        derived.traces().forEach(gaps::add);
        gaps.check();
        CapitalAudit.check(rules, fromTheBook, derived);
        return derived;
    }

    private Summary summarise(Dataset input, Derived derived) {
        footprint
                .read(rules, Audit::disclosed)
                .forEach(rule -> headlines.andThen(readers).onFinding(Audit.disclosure(rule)));
        emit(Emitted.ofInstitution(derived));
        boolean ownFundsGiven = input.institutionRows().stream().anyMatch(Capital.class::isInstance)
                || derived.tracesOf(OwnFundsGiven.class).findAny().isPresent();
        return headlines
                .summary(ownFundsGiven)
                .reportingDate(date)
                .houseRules(rules.rules().stream().filter(RuleSource::house).toList())
                .switchedOff(rules.switchedOff())
                .editedRules(rules.edited())
                .rulesSha256(rules.folder().sha256())
                .inputSha256(input.sha256())
                .build();
    }

    private static List<Trace> sharedFromTheStart(Setting setting) {
        List<Trace> shared = new ArrayList<>(setting.facts());
        shared.removeIf(trace -> !(trace.fact() instanceof ReportingDate || trace.fact() instanceof Institution));
        return shared;
    }

    private static List<Trace> joined(List<Trace> first, List<Trace> second) {
        List<Trace> both = new ArrayList<>(first);
        both.addAll(second);
        return both;
    }

    private Network networkFor(Batches book) {
        Set<Class<?>> types = new HashSet<>(BESIDE_THE_BOOK);
        types.addAll(book.tables());
        return network(true, types);
    }

    private Network network(boolean inBook, Set<Class<?>> types) {
        LocalDate day = date; // the footprint outlives the run, and must not hold on to it
        return rules.network(footprint.read(rules, each -> each.choose(day, inBook, types)));
    }

    /** Assesses the batches on all threads, and hands what is made of each to the sink, in order. */
    private <T> void eachBatch(Batches book, Sieve sieve, Function<Harvest, T> digest, Consumer<T> sink) {
        int step = sieve.batchesAtOnce();
        InOrder.<Integer, List<T>>map(
                IntStream.iterate(0, first -> first < book.size(), first -> first + step)::iterator,
                threads,
                first -> {
                    List<T> digests = new ArrayList<>();
                    sieved.addAndGet(sieve.assess(
                            first, Math.min(first + step, book.size()), batch -> digests.add(digest.apply(batch))));
                    return digests;
                },
                digests -> digests.forEach(sink));
    }

    private void emit(Emitted emitted) {
        Interrupts.check();
        emitted.sendTo(headlines);
        emitted.sendTo(readers);
    }
}
