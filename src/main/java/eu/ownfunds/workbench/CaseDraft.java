package eu.ownfunds.workbench;

import eu.ownfunds.Editing;
import eu.ownfunds.Input;
import eu.ownfunds.errors.InputException;
import eu.ownfunds.errors.RulesException;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.ExposureDetail;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.RuleSource;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A subject of the input, made ready to become a case.
 *
 * @param tables as few rows as give the subject the result that it has in the whole input, in YAML
 * @param values what the rules make of the subject in those rows
 * @param files the files that could take the case, the likeliest first
 * @param note a warning, or empty
 */
record CaseDraft(String subject, String date, String tables, List<Value> values, List<String> files, String note) {
    private static final int MOST_ROWS = 300;

    /** One thing that a case can expect. */
    record Value(@Nullable String name, @Nullable String value) {}

    static CaseDraft of(String subject, Outcome outcome, Shelf shelf) {
        List<Row> all = outcome.input().rows();
        if (subject.isEmpty() || outcome.input().rowsAbout(subject).isEmpty()) {
            throw Refused.bad("No row of the input has the id " + subject + ".");
        }
        SubjectValues inWhole = new SubjectValues(subject);
        outcome.assess(outcome.input(), inWhole);
        List<String> files = files(inWhole.rules(), shelf);

        CaseDraft nearest = null;
        for (Predicate<Row> circle : circles(subject, outcome.input())) {
            List<Row> rows = all.stream().filter(circle).limit(MOST_ROWS + 1).toList();
            Optional<Map<String, String>> values = valuesIn(rows, subject, outcome);
            boolean same = values.equals(Optional.of(inWhole.values()));
            if (same || (nearest == null && values.isPresent())) {
                nearest = new CaseDraft(
                        subject,
                        outcome.date().toString(),
                        Editing.caseTables(rows),
                        values.orElseThrow().entrySet().stream()
                                .map(each -> new Value(each.getKey(), each.getValue()))
                                .toList(),
                        files,
                        same
                                ? ""
                                : "In the input, this result depends on more rows than a case can hold. The values here are for the case's own rows.");
            }
            if (same) {
                break;
            }
        }
        if (nearest == null) {
            throw Refused.bad(subject + " cannot be assessed without more rows than a case can hold.");
        }
        return nearest;
    }

    /** Ever wider parts of the input around a subject. A part that is too wide for a case may be cut short. */
    private static List<Predicate<Row>> circles(String subject, Input input) {
        Predicate<Row> own = row -> row.subject().equals(subject);
        Set<String> obligors = exposures(input.rowsAbout(subject))
                .map(Exposure::obligorId)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        Set<String> siblings = obligors.isEmpty() ? Set.of() : ids(input, each -> obligors.contains(each.obligorId()));
        Set<String> withExpectedLoss = ids(input, each -> each.expectedLoss().isPositive());
        Predicate<Row> inBook = row -> row instanceof Exposure || row instanceof ExposureDetail;
        Predicate<Row> obligor = own.or(inBook.and(row -> siblings.contains(row.subject())));
        Predicate<Row> pool = obligor.or(inBook.and(row -> withExpectedLoss.contains(row.subject())));
        return List.of(
                own,
                obligor,
                obligor.or(Institution.class::isInstance),
                pool,
                obligor.or(inBook.negate()),
                pool.or(inBook.negate()),
                row -> true);
    }

    private static Set<String> ids(Input input, Predicate<Exposure> wanted) {
        return exposures(input.rows())
                .filter(wanted)
                .limit(MOST_ROWS + 1)
                .map(Exposure::subject)
                .collect(Collectors.toSet());
    }

    private static Stream<Exposure> exposures(List<Row> rows) {
        return rows.stream().filter(Exposure.class::isInstance).map(Exposure.class::cast);
    }

    /** Empty where the rows are too many, or make no input by themselves. */
    private static Optional<Map<String, String>> valuesIn(List<Row> rows, String subject, Outcome outcome) {
        if (rows.size() > MOST_ROWS) {
            return Optional.empty();
        }
        try {
            SubjectValues values = new SubjectValues(subject);
            outcome.assess(Input.of(rows), values);
            return Optional.of(values.values());
        } catch (InputException | RulesException e) {
            return Optional.empty();
        }
    }

    /** The values come from the law and the policy together, and only the policy's own cases run with both. */
    private static List<String> files(List<RuleSource> rules, Shelf shelf) {
        List<String> known = shelf.ids().stream().filter(Shelf::isCases).toList();
        Stream<String> twins = rules.stream().map(rule -> Shelf.twinOf(Shelf.idOfRules(rule.file())));
        List<String> files = Stream.of(twins, known.stream(), Stream.of(Shelf.POLICY + "cases.yaml"))
                .flatMap(Function.identity())
                .filter(id -> shelf.has(id.startsWith(Shelf.POLICY) ? Shelf.POLICY : Shelf.CASES))
                .distinct()
                .sorted(Comparator.comparing(id -> !id.startsWith(Shelf.POLICY)))
                .toList();
        if (files.isEmpty()) {
            throw Refused.bad("There is no folder to keep a case in. Start the workbench with --cases or --policy.");
        }
        return files;
    }
}
