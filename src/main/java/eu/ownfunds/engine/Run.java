package eu.ownfunds.engine;

import eu.ownfunds.errors.InputException;
import eu.ownfunds.facts.BookTotal;
import eu.ownfunds.facts.ReportingDate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Shared;
import eu.ownfunds.facts.Tally;
import eu.ownfunds.facts.backstop.BookOutcome;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.OwnFundsGiven;
import eu.ownfunds.facts.exposures.Book;
import eu.ownfunds.facts.exposures.Obligor;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.input.Batches;
import eu.ownfunds.input.Dataset;
import eu.ownfunds.results.Deduction;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Summary;
import eu.ownfunds.results.Trace;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * One assessment. A first pass settles what every exposure needs to know of the whole; the exposures then go through
 * small sessions; and their totals enter the session of the institution.
 */
public final class Run {
    /** What the engine itself adds to the institution's session, and to each small one. */
    private static final List<Class<?>> FROM_THE_BOOK =
            List.of(Book.class, BookTotal.class, BookOutcome.class, Deduction.class);

    private static final List<Class<?>> BESIDE_THE_BOOK =
            List.of(ReportingDate.class, Institution.class, BookTotal.class, Obligor.class);

    private final RuleSet rules;
    private final LocalDate date;
    private final int threads;
    private final Footprint footprint;
    private final ResultListener listener;
    private final Headlines headlines = new Headlines();
    private final Set<RuleSource> fired = ConcurrentHashMap.newKeySet();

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
    }

    /** Sends every result to the listener, and returns the summary. */
    public Summary assess(Dataset input) {
        try {
            return assess(input.institutionRows(), input.batches(), input.extraColumns())
                    .inputSha256(input.sha256())
                    .build();
        } finally {
            rules.rules().stream().filter(fired::contains).forEach(listener::onRuleFired);
        }
    }

    private Summary.Builder assess(List<Row> rows, Batches book, Set<String> extraColumns) {
        footprint.read(rules, RuleSet::readingExtras);
        footprint.read(rules, each -> each.folder().stages());
        LocalDate day = date;
        if (!footprint.read(rules, each -> each.anyAppliesOn(day))) {
            LocalDate first = rules.rules().stream()
                    .map(RuleSource::appliesFrom)
                    .min(Comparator.naturalOrder())
                    .orElse(date);
            throw InputException.of(
                    "the reporting date", "no rule applies on " + date + "; the earliest applies from " + first);
        }
        ExtraColumns.missing(rules, date, extraColumns).forEach(headlines.andThen(listener)::onFinding);
        List<Trace> facts = new ArrayList<>(List.of(Trace.given(new ReportingDate(date))));
        rows.forEach(row -> facts.add(Trace.given(row)));
        Set<Class<?>> types = new HashSet<>(book.exposures() > 0 ? FROM_THE_BOOK : List.of());
        facts.forEach(fact -> types.add(fact.fact().getClass()));
        Network institution = network(false, types);
        if (book.exposures() > 0) {
            facts.add(Trace.given(new Book(book.exposures())));
            facts.addAll(assessBook(book, facts, institution).all());
        }
        Derived derived = Session.run(institution, facts, fired);
        emit(Emitted.ofInstitution(derived));
        boolean ownFundsGiven = rows.stream().anyMatch(Capital.class::isInstance)
                || derived.tracesOf(OwnFundsGiven.class).findAny().isPresent();
        return headlines
                .summary(ownFundsGiven)
                .reportingDate(date)
                .houseRules(rules.rules().stream().filter(RuleSource::house).toList())
                .switchedOff(rules.switchedOff())
                .rulesSha256(rules.folder().sha256());
    }

    private Network network(boolean inBook, Set<Class<?>> types) {
        LocalDate day = date; // the footprint outlives the run, and must not hold on to it
        return rules.network(footprint.read(rules, each -> each.choose(day, inBook, types)));
    }

    private BookSums assessBook(Batches book, List<Trace> institution, Network whole) {
        Set<Class<?>> types = new HashSet<>(BESIDE_THE_BOOK);
        types.addAll(book.tables());
        Network network = network(true, types);
        List<Trace> shared = firstPass(book, network, institution, whole);
        BookSums sums = new BookSums();
        eachBatch(
                book,
                new Sieve(book, network, shared, false, fired),
                batch -> Emitted.ofBatch(
                        Gaps.check(batch.given(), batch.derived().traces()), batch.derived()),
                emitted -> {
                    sums.add(emitted);
                    emit(emitted);
                });
        return sums;
    }

    /** The facts that every small session receives. */
    private List<Trace> firstPass(Batches book, Network network, List<Trace> institution, Network whole) {
        List<Trace> shared = new ArrayList<>();
        institution.stream()
                .filter(trace -> trace.fact() instanceof ReportingDate || trace.fact() instanceof Institution)
                .forEach(shared::add);
        BookSums sums = new BookSums();
        if (book.hasExpectedLoss()) {
            eachBatch(
                    book,
                    new Sieve(book, network, shared, true, fired),
                    batch -> batch.derived().factsOf(Tally.class).toList(),
                    tallies -> tallies.forEach(sums::add));
        }
        List<Trace> facts = new ArrayList<>(institution);
        facts.addAll(sums.totals());
        shared.addAll(sums.totals());
        Session.firstPass(whole, facts, fired).tracesOf(Shared.class).forEach(shared::add);
        return shared;
    }

    /** Assesses the batches on all threads, and hands what is made of each to the sink, in order. */
    private <T> void eachBatch(Batches book, Sieve sieve, Function<Sieve.Assessed, T> digest, Consumer<T> sink) {
        int step = sieve.batchesAtOnce();
        InOrder.<Integer, List<T>>map(
                IntStream.iterate(0, first -> first < book.size(), first -> first + step)::iterator,
                threads,
                first -> {
                    List<List<Row>> batches = new ArrayList<>();
                    for (int index = first; index < Math.min(first + step, book.size()); index++) {
                        batches.add(book.get(index));
                    }
                    List<T> digests = new ArrayList<>();
                    sieve.assess(batches, batch -> digests.add(digest.apply(batch)));
                    return digests;
                },
                digests -> digests.forEach(sink));
    }

    private void emit(Emitted emitted) {
        emitted.sendTo(headlines);
        emitted.sendTo(listener);
    }
}
