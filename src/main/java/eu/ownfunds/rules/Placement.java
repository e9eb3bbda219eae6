package eu.ownfunds.rules;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.ReportingDate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Shared;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.Obligor;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.rules.Clause.Call;
import eu.ownfunds.rules.Clause.Group;
import eu.ownfunds.rules.Clause.Match;
import eu.ownfunds.rules.Clause.Over;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * Decides where a rule runs, so that it comes out as if all the facts were in one session.
 *
 * <p>A rule about one obligor runs in the small sessions, and any other in the institution's. A condition that looks
 * across obligors becomes a {@link Feeder}, a rule for the small sessions whose matches are added up; the rule itself
 * then matches the sums. What cannot be done so is refused.
 */
public final class Placement {
    public static final String TALLY =
            "Let one rule add each amount to a total, with `insert(new Tally(\"name\", amount));`,"
                    + " and let another match `BookTotal(name == \"name\", $sum : amount)`";
    private static final String BY_GROUP = ". Join on `exposureId` or `obligor`. For any other group, put it into the"
            + " name of a total: `insert(new Tally(\"branch {$branch}\", amount));` in one rule, and"
            + " `BookTotal(name == \"branch {$branch}\", $sum : amount)` in another. To compare single exposures, as for"
            + " the largest, give each a `Figure.of(\"name\", amount).about($e)`, and match the figures in a rule that"
            + " names no exposure";
    public static final String BY_FIGURE = ". Pass the book's side to the institution: a sum with"
            + " `insert(new Tally(\"name\", amount));`, which arrives as `BookTotal(name == \"name\", $sum : amount)`, or"
            + " each exposure's own with `insert(Figure.of(\"name\", amount).about($e));`, which arrives as it is."
            + " Then compare in a rule that names no exposure";

    private final Ties ties;
    private final boolean inBook;
    private final Supplier<String> names;
    private final BiConsumer<Integer, String> refuse;
    private final List<Feeder> feeders = new ArrayList<>();
    private final Clause conditions;

    /**
     * Places one rule.
     *
     * @param names gives each feeder a name of its own
     * @param refuse takes a line, and the rest of a sentence that starts with the rule
     */
    Placement(Clause written, Supplier<String> names, BiConsumer<Integer, String> refuse) {
        this.names = names;
        this.refuse = refuse;
        this.ties = new Ties(written);
        this.inBook = standsOnBook(written)
                || (written.matches().anyMatch(Match::inBook) && ties.loose().isEmpty());
        written.matches()
                .filter(match -> match.from().isEmpty()
                        && !match.inBook()
                        && match.type().isAssignableFrom(Exposure.class)
                        && (match.type() != Object.class || match.typeName().equals("Object")))
                .forEach(match -> refuse.accept(
                        match.line(),
                        "matches any " + match.typeName() + ", but no session holds them all; name the table"));
        if (inBook) {
            checkOneObligor(written, ties);
        }
        this.conditions = placed(written, new ArrayList<>(), new HashSet<>());
    }

    boolean inBook() {
        return inBook;
    }

    /** The conditions as they must be compiled. */
    Clause conditions() {
        return conditions;
    }

    List<Feeder> feeders() {
        return feeders;
    }

    private static boolean standsOnBook(Clause clause) {
        return clause.ways().stream().anyMatch(Placement::standsOnBook);
    }

    private static boolean standsOnBook(List<Clause> way) {
        return way.stream().anyMatch(each -> each instanceof Match match && match.inBook());
    }

    private void checkOneObligor(Clause clause, Ties found) {
        clause.matches()
                .filter(Placement::staysWithInstitution)
                .forEach(match -> refuse.accept(
                        match.line(), "is about exposures, and so never sees a " + match.typeName() + BY_FIGURE));
        for (Clause loose : found.loose()) {
            if (loose instanceof Match match) {
                refuse.accept(
                        match.line(),
                        match.inBook()
                                ? "joins this " + match.typeName() + " to the facts of other obligors, which are never"
                                        + " in one session" + BY_GROUP
                                : "is about exposures, and so sees a " + match.typeName()
                                        + " only of the same exposure," + " as in `subject == $id`" + BY_FIGURE);
            }
        }
        if (standsOnBook(clause) && !clause.ways().stream().allMatch(Placement::standsOnBook)) {
            refuse.accept(
                    clause.matches()
                            .filter(Match::inBook)
                            .findFirst()
                            .orElseThrow()
                            .line(),
                    "is about an exposure on one side of an `or` only; write a rule for each side. " + TALLY);
        }
    }

    private static boolean staysWithInstitution(Match match) {
        return match.from().isEmpty()
                && (match.type().getPackageName().startsWith(Money.class.getPackageName() + ".")
                        || DeclaredTypes.isDeclared(match.type().getName()))
                && !match.inBook()
                && !match.looksFor(Shared.class)
                && !match.looksFor(Institution.class);
    }

    private static boolean isEverywhere(Match match) {
        return match.looksFor(ReportingDate.class) || match.looksFor(Institution.class);
    }

    /**
     * The clause with sums in place of what looks across obligors.
     *
     * @param everywhere the patterns so far that a feeder can repeat
     * @param outer the other variables so far
     */
    private Clause placed(Clause clause, List<Match> everywhere, Set<String> outer) {
        if (clause instanceof Match match) {
            if (isEverywhere(match) && Expression.namesIn(match.drl()).stream().noneMatch(outer::contains)) {
                everywhere.add(match);
            } else {
                outer.addAll(match.variables());
            }
            return inBook ? ties.tightened(match) : match;
        } else if (clause instanceof Group group) {
            List<Clause> members = new ArrayList<>();
            for (Clause member : group.members()) {
                members.add(placed(member, group.all() ? everywhere : new ArrayList<>(everywhere), outer));
            }
            if (!group.all()) {
                group.matches().forEach(match -> outer.addAll(match.variables()));
            }
            return new Group(group.all(), members);
        } else if (clause instanceof Over over) {
            Clause result = (inBook ? ties.loose().contains(over) : standsOnBook(over.body()))
                    ? fed(over, everywhere, outer)
                    : over.over(placed(over.body(), new ArrayList<>(everywhere), new HashSet<>(outer)));
            over.calls().stream().map(Call::variable).forEach(outer::add);
            return result;
        }
        return clause;
    }

    private Clause fed(Over over, List<Match> everywhere, Set<String> outer) {
        String across = "has `" + over.word() + "` over the facts of other obligors";
        Ties within = new Ties(over.body());
        if (over.matches().noneMatch(Match::inBook)) {
            refuse.accept(
                    over.line(),
                    "is about exposures, and so its `" + over.word() + "` sees only the results of the same exposure,"
                            + " as in `subject == $id`" + BY_FIGURE);
            return over;
        }
        checkOneObligor(over.body(), within);
        Feeder feeder = new Feeder(names.get(), over, within, everywhere, outer);
        if (within.loose().stream().anyMatch(Over.class::isInstance) || !standsOnBook(over.body())) {
            refuse.accept(over.line(), across + ", and looks across them again inside it. " + TALLY);
        } else if (!feeder.addsUp()) {
            refuse.accept(over.line(), across + ", and would have to keep a list of the whole book. " + TALLY);
        } else if (inBook && (feeder.isKeyed() || !feeder.standsAlone())) {
            refuse.accept(over.line(), across + ", chosen by a value that differs from one to the next" + BY_GROUP);
        } else if (!feeder.standsAlone()) {
            refuse.accept(
                    over.line(),
                    across + ", and uses a value of the institution in more than a plain comparison such as"
                            + " `grossAmount > $limit`. " + TALLY);
        } else if (inBook && !over.matches().allMatch(Placement::isGiven)) {
            refuse.accept(
                    over.line(),
                    across + ", which are not yet derived when the first exposure is assessed. " + TALLY
                            + ". A rule about an exposure sees a total only of the first pass; any other total needs"
                            + " a rule that names no exposure");
        }
        feeders.add(feeder);
        return feeder.sums();
    }

    /** Whether the first pass has all such facts. */
    private static boolean isGiven(Match match) {
        return !match.from().isEmpty()
                || match.looksFor(Row.class)
                || match.looksFor(Obligor.class)
                || isEverywhere(match);
    }
}
