package eu.ownfunds.browse;

import eu.ownfunds.dataset.store.Decoder;
import eu.ownfunds.dataset.store.Encoder;
import eu.ownfunds.dataset.store.Records;
import eu.ownfunds.dataset.store.Space;
import eu.ownfunds.facts.Money;
import eu.ownfunds.results.ResultPage;
import eu.ownfunds.results.RuleSource;
import eu.ownfunds.results.Traced;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** One table of the {@link ResultPages}. One thread fills and sorts it; any may then ask for pages. */
final class PagedTable {
    private static final int PAGE = 50;
    private static final String BETWEEN_CELLS = "\t";
    private static final BigDecimal HEAVIEST = BigDecimal.valueOf(Long.MAX_VALUE);

    private final List<ResultPage.Column> columns;
    private final List<RuleSource> rules = new ArrayList<>();
    private final IdentityHashMap<RuleSource, Integer> ruleNumbers = new IdentityHashMap<>();

    /** Each line is its cells as one text, its id, and the number of its rule. */
    private final Records lines;

    private final Ranking ranking;

    /** The last search, kept for its next page. */
    private volatile Matches last = new Matches("", new BitSet());

    /** The ranks of the lines that hold a text. */
    private record Matches(String filter, BitSet ranks) {}

    PagedTable(Space space, ResultPage.Column... columns) {
        this.columns = List.of(columns);
        this.lines = new Records(space);
        this.ranking = new Ranking(space);
    }

    void add(String id, Money weight, Traced result, Object... cells) {
        StringJoiner joined = new StringJoiner(BETWEEN_CELLS);
        for (Object cell : cells) {
            joined.add(
                    cell instanceof Optional<?> maybe
                            ? maybe.map(String::valueOf).orElse("")
                            : cell.toString().replace(BETWEEN_CELLS, " "));
        }
        Encoder line = lines.add();
        line.text(joined.toString());
        line.text(id);
        line.number(ruleNumbers.computeIfAbsent(result.rule(), rule -> {
            rules.add(rule);
            return rules.size() - 1;
        }));
        ranking.add(weight.toBigDecimal()
                .movePointRight(2)
                .setScale(0, RoundingMode.UP)
                .min(HEAVIEST)
                .max(HEAVIEST.negate())
                .longValue());
    }

    void sort() {
        ranking.sort();
    }

    ResultPage page(String filter, int wanted) {
        BitSet ranks = filter.isEmpty() ? null : matching(filter);
        int total = ranks == null ? lines.size() : ranks.cardinality();
        int page = Math.max(0, Math.min(wanted, (total - 1) / PAGE));
        IntStream shown = ranks == null
                ? IntStream.range(page * PAGE, total)
                : ranks.stream().skip((long) page * PAGE);
        return new ResultPage(columns, shown.limit(PAGE).mapToObj(this::shown).toList(), page, page * PAGE, total);
    }

    private BitSet matching(String filter) {
        Matches known = last;
        if (!known.filter().equals(filter)) {
            Matcher holds = Pattern.compile(filter, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                    .matcher("");
            known = new Matches(filter, new BitSet());
            Decoder line = new Decoder();
            for (int rank = 0; rank < lines.size(); rank++) {
                lines.open(ranking.at(rank), line);
                if (holds.reset(line.text()).find()) {
                    known.ranks().set(rank);
                }
            }
            last = known;
        }
        return known.ranks();
    }

    private ResultPage.Line shown(int rank) {
        Decoder line = new Decoder();
        lines.open(ranking.at(rank), line);
        List<String> cells = List.of(line.text().split(BETWEEN_CELLS, -1));
        return new ResultPage.Line(line.text(), cells, rules.get(line.count()));
    }
}
