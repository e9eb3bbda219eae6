package eu.ownfunds.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.Fixtures;
import eu.ownfunds.dataset.Dataset;
import eu.ownfunds.dataset.Intake;
import eu.ownfunds.engine.compile.AsWritten;
import eu.ownfunds.engine.compile.LoadableRule;
import eu.ownfunds.engine.compile.RuleSet;
import eu.ownfunds.engine.drools.Network;
import eu.ownfunds.engine.drools.Session;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.BookTotal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.ReportingDate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Obligor;
import eu.ownfunds.facts.exposures.Protection;
import eu.ownfunds.facts.exposures.ProtectionKind;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.Trace;
import eu.ownfunds.rules.RuleFile;
import eu.ownfunds.rules.RuleFolder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A rule that looks across obligors comes out as it would with every fact in one session, or is refused. */
class AcrossObligorsTest {
    private static final String HEAD = "@cites(\"Policy 1\") @from(\"2014-01-01\")";
    private static final String LIMIT = "Capital($limit : amount) ";

    /** Conditions, and the figure that they give. */
    private static final List<String> ACROSS = List.of(
            "accumulate(Exposure($x : grossAmount); $r : total($x)) => $r",
            "$r : Long() from accumulate($e : Exposure(grossAmount > Money.of(5000)), count($e)) => $r",
            "accumulate(Exposure($d : originationDate); $a : earliest($d), $b : latest($d), $n : count()) => \"\" + $a + $b + $n",
            "exists Exposure(grossAmount > Money.of(500)) => 1",
            "not Exposure(grossAmount > Money.of(9990)) => 1",
            "not Exposure(grossAmount > Money.of(99999)) => 1",
            "forall($e : Exposure() Exposure(this == $e, grossAmount > Money.of(1010))) => 1",
            "forall(Exposure(grossAmount > Money.ZERO)) => 1",
            "accumulate(Protection($x : amount); $r : total($x)) => $r",
            "accumulate(Outcome(status == Status.NON_PERFORMING, $x : shortfall); $r : total($x)) => $r",
            "accumulate(Exposure($id : exposureId, $x : grossAmount) and not Protection(exposureId == $id); $r : total($x)) => $r",
            "ReportingDate($t : date) accumulate(Exposure(originationDate < $t.minusYears(5), $x : grossAmount); $r : total($x)) => $r",
            LIMIT + "accumulate(Exposure(grossAmount > $limit, $x : grossAmount); $r : total($x)) => $r",
            "Figure(name == \"cet1_items\", $c : amount) exists Exposure($c < grossAmount) => 1",
            "accumulate(Figure(name == \"secured_part\", $x : amount); $r : total($x)) => $r",
            "accumulate(Deduction(reason == Reason.INSUFFICIENT_COVERAGE, amount > Money.of(900)); $r : count()) => $r",
            "$e : Exposure(grossAmount < Money.of(1500)) accumulate(Exposure($x : grossAmount); $r : total($x)) => $r).about($e",
            "$e : Exposure(grossAmount < Money.of(1500)) BookTotal(name == \"lent\", $r : amount) => $r).about($e");

    @TempDir
    static Path scratch;

    private static RuleSet rules;
    private static Network oneSession;

    private static String rule(String name, String conditions, String consequence) {
        return "rule \"" + name + "\" " + HEAD + " @stage(\"conclusions\")\nwhen\n" + conditions + "\nthen\n"
                + consequence + "\nend\n";
    }

    private static String across() {
        return String.join(
                "",
                IntStream.range(0, ACROSS.size())
                        .mapToObj(index -> rule(
                                "across " + index,
                                ACROSS.get(index).split(" => ", 2)[0],
                                "insert(Figure.of(\"across " + index + "\", "
                                        + ACROSS.get(index).split(" => ", 2)[1] + "));"))
                        .toList());
    }

    private static RuleSet load(String name, String policy) {
        Path folder =
                Fixtures.write(scratch.resolve(name + "/policy.drl"), policy).getParent();
        return RuleSet.load(RuleFolder.bundled().withPolicy(folder), progress -> {});
    }

    @BeforeAll
    static void compile() {
        rules = load(
                "across",
                across() + "rule \"lent\" " + HEAD
                        + " when Exposure($x : grossAmount) then insert(new Tally(\"lent\", $x)); end\n"
                        + rule(
                                "obligor",
                                "$e : Exposure($o : obligorId) accumulate(Exposure(obligorId == $o); $n : count())",
                                "insert(Figure.of(\"siblings\", $n).about($e));"));
        // The rules as they are written, which the engine would never run, beside the law of the small sessions.
        RuleFile file = RuleFile.of("policy/policy.drl", across(), true);
        List<LoadableRule> all = new ArrayList<>(AsWritten.rulesOf(file));
        for (boolean inBook : List.of(true, false)) {
            rules
                    .choose(
                            Fixtures.DATE,
                            inBook,
                            Set.of(ReportingDate.class, Exposure.class, Protection.class, Capital.class, Obligor.class))
                    .stream()
                    .filter(rule ->
                            !rule.source().house() && rule.source().file().startsWith("crr/"))
                    .forEach(all::add);
        }
        oneSession = rules.network(all);
    }

    private static List<Row> book(int from, int to) {
        List<Row> rows = new ArrayList<>(List.of(Capital.of(CapitalItem.RETAINED_EARNINGS, Money.of(9000))));
        for (int number = from; number < to; number++) {
            Random random = new Random(number * 7919L);
            Exposure.Builder loan = Fixtures.loan("L" + number)
                    .obligorId(number % 10 < 2 ? null : "O" + number / 2)
                    .originationDate(Fixtures.DATE.minusDays(1000 + random.nextInt(1200)))
                    .grossAmount(Money.of(1000 + random.nextInt(9000)));
            rows.add((number % 40 == 2 ? loan : loan.npeDate(null)).build());
            if (random.nextBoolean()) {
                rows.add(Protection.builder()
                        .exposureId("L" + number)
                        .kind(ProtectionKind.OTHER_FUNDED)
                        .amount(Money.of(1 + random.nextInt(900)))
                        .build());
            }
        }
        return rows;
    }

    private static List<String> lines(Stream<Figure> figures) {
        return figures.filter(figure -> figure.name().startsWith("across"))
                .map(figure -> figure.name() + " " + figure.subject() + " " + figure.plain())
                .sorted()
                .toList();
    }

    private static List<String> inOneSession(int loans) {
        Dataset input = Intake.ofRows(book(0, loans));
        List<Trace> facts = new ArrayList<>(List.of(Trace.given(new ReportingDate(Fixtures.DATE))));
        input.institutionRows().forEach(row -> facts.add(Trace.given(row)));
        input.batches().forEach(batch -> ObligorFacts.allOf(batch).forEach(debtor -> debtor.addGivenTo(facts)));
        Money lent = book(0, loans).stream()
                .flatMap(row -> row instanceof Exposure loan ? Stream.of(loan.grossAmount()) : Stream.empty())
                .reduce(Money.ZERO, Money::plus);
        facts.add(Trace.given(new BookTotal("lent", lent)));
        return lines(Session.fire(oneSession, facts, false, Session.Gate.OPEN, new HashSet<>())
                .factsOf(Figure.class));
    }

    private static ResultListener into(List<Figure> figures) {
        return new ResultListener() {
            @Override
            public void onFigure(Figure figure) {
                figures.add(figure);
            }
        };
    }

    private static List<Figure> run(int loans) {
        List<Figure> figures = new ArrayList<>();
        new Run(rules, Fixtures.DATE, 3, into(figures)).assess(Intake.ofRows(book(0, loans)));
        return figures;
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 700, 6600})
    void smallSessionsGiveWhatOneWould(int loans) {
        assertThat(lines(run(loans).stream())).isNotEmpty().isEqualTo(inOneSession(loans));
    }

    @Test
    void aBookWithNoExposuresAddsUpToNothing() {
        assertThat(lines(run(0).stream()))
                .contains("across 0  0.00", "across 1  0", "across 5  1", "across 6  1")
                .doesNotContain("across 3  1");
    }

    @Test
    void aBookInPartsGivesWhatOneSessionWould() throws IOException, ClassNotFoundException {
        List<Dataset> parts = List.of(Intake.ofRows(book(0, 300)), Intake.ofRows(book(300, 700)));
        SplitRun split = new SplitRun(rules, Fixtures.DATE);
        List<Figure> figures = new ArrayList<>();
        SplitRun.FirstPass first = SplitRun.FirstPass.NONE;
        for (Dataset part : parts) {
            first = first.plus((SplitRun.FirstPass) sent(split.firstPass(part, false)));
        }
        SplitRun.Sums sums = SplitRun.Sums.NONE;
        for (Dataset part : parts) {
            sums = sums.plus((SplitRun.Sums) sent(split.assess(part, first, into(figures))));
        }
        split.conclude(Intake.ofRows(book(0, 0)), first, sums, into(figures));
        assertThat(lines(figures.stream())).isEqualTo(inOneSession(700));
    }

    private static Object sent(Object value) throws IOException, ClassNotFoundException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(value);
        }
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            return in.readObject();
        }
    }

    @Test
    void theWaysThatARefusalShowsWork() {
        RuleSet shown = load(
                "shown",
                "rule \"add\" " + HEAD + " when Exposure($b : obligorId, $x : grossAmount)"
                        + " then insert(new Tally(\"branch \" + $b, $x)); end\n"
                        + rule(
                                "read",
                                "$e : Exposure($b : obligorId) BookTotal(name == (\"branch \" + $b), $sum : amount)",
                                "insert(Figure.of(\"of branch\", $sum).about($e));")
                        + rule(
                                "compare",
                                "Figure(name == \"cet1\", $c : amount) $f : Figure(name == \"of branch\", amount > $c)",
                                "insert(Figure.of(\"across \" + $f.subject(), $f.amount()));"));
        List<Row> rows = new ArrayList<>(book(0, 0));
        IntStream.range(0, 400)
                .forEach(number -> rows.add(Fixtures.loan("L" + number)
                        .npeDate(null)
                        .obligorId(number % 40 == 0 ? null : "O" + number)
                        .build()));
        List<Figure> figures = new ArrayList<>();
        new Run(shown, Fixtures.DATE, 2, into(figures)).assess(Intake.ofRows(rows));
        // Ten loans of 1000 share one name, and only their sum is above the CET1 of 9000.
        assertThat(lines(figures.stream())).hasSize(10).allMatch(line -> line.endsWith(" 10000.00"));
    }

    @Test
    void aForallOverTheProtectionOfOneExposure() {
        RuleSet own = load(
                "forall",
                rule(
                        "all large",
                        "$e : Exposure($id : exposureId) forall($p : Protection(exposureId == $id)"
                                + " Protection(this == $p, amount > Money.of(450)))",
                        "insert(Figure.of(\"across\", 1).about($e));"));
        List<Row> rows = book(0, 300);
        long small = rows.stream()
                .filter(row -> row instanceof Protection each && each.amount().compareTo(Money.of(450)) <= 0)
                .count();
        List<Figure> figures = new ArrayList<>();
        new Run(own, Fixtures.DATE, 2, into(figures)).assess(Intake.ofRows(rows));
        assertThat(lines(figures.stream())).hasSize(300 - (int) small);
    }

    @Test
    void anExposureWithNoObligorIdIsItsOwnObligor() {
        assertThat(run(4))
                .filteredOn(figure -> figure.name().equals("siblings"))
                .extracting(Figure::plain)
                .containsExactly("1", "1", "2", "2");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Exposure($x : grossAmount) Exposure(grossAmount == $x) | joins this Exposure",
                "Exposure($id : exposureId) Exposure(obligorId == $id) | joins this Exposure",
                "Exposure($id : exposureId) Protection(exposureId != $id) | joins this Protection",
                "Exposure($b : extra.text(\"branch\")) exists Exposure(extra.text(\"branch\") == $b) | chosen by a value",
                "Exposure() not Outcome(status == Status.EXEMPT) | not yet derived",
                "Exposure() Figure(name == \"cet1\") | only of the same exposure",
                "Exposure() not Finding() | only the results of the same exposure",
                "Exposure() or ReportingDate() | one side of an `or`",
                "accumulate(Exposure($id : exposureId); $all : collectList($id)) | a list of the whole book",
                "Exposure() BookTotal(name == \"irb_shortfall_shares\") | after the first pass",
            })
    void whatCannotBeDoneIsRefusedAtItsLine(String conditions, String words) {
        assertThatThrownBy(() -> load("refused", rule("mine", conditions, "insert(Finding.info(\"x\"));")))
                .isInstanceOf(RulesException.class)
                .hasMessageContainingAll("policy/policy.drl:3: the rule \"mine\"", words, "Tally");
    }
}
