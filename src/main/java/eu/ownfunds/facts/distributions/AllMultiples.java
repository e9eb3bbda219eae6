package eu.ownfunds.facts.distributions;

import eu.ownfunds.facts.Rate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The classes with a multiple, taken together beside the plain ones.
 *
 * @param alike whether their stated multiples agree, and what they were paid does too
 * @param multiple the highest multiple: as paid where that is known, else as stated
 * @param paid whether they or the voting class are known to have got anything in the period
 * @param counted whether every class has a count
 * @param plainCount the number of plain instruments
 * @param multipleCount the number of instruments with a multiple
 * @deprecated It covers one year and goes by each class's count. Match {@link DragTerms} and {@link MultiplesDiffer}.
 */
@Deprecated
public record AllMultiples(
        boolean alike, Rate multiple, boolean paid, boolean counted, long plainCount, long multipleCount) {
    public static AllMultiples of(List<NonVotingClass> multiples, List<ShareClass> plain) {
        List<ShareClass> shares = multiples.stream().map(NonVotingClass::share).toList();
        return new AllMultiples(
                agree(multiples.stream().flatMap(each -> Stream.ofNullable(each.statedMultiple())))
                        && agree(shares.stream().map(ShareClass::level).filter(Rate::isPositive)),
                multiples.stream()
                        .flatMap(each -> Stream.ofNullable(
                                each.paidMultiple() != null ? each.paidMultiple() : each.statedMultiple()))
                        .max(Comparator.naturalOrder())
                        .orElse(Rate.ONE),
                multiples.stream()
                        .anyMatch(each -> each.share().paid().isPositive()
                                || each.benchmark().level().isPositive()),
                !plain.isEmpty()
                        && Stream.concat(shares.stream(), plain.stream())
                                .allMatch(each -> each.instrument().count() != null),
                countOf(plain),
                countOf(shares));
    }

    private static boolean agree(Stream<Rate> rates) {
        return rates.distinct().count() <= 1;
    }

    private static long countOf(List<ShareClass> classes) {
        return classes.stream()
                .mapToLong(each -> Objects.requireNonNullElse(each.instrument().count(), 0L))
                .reduce(0, Math::addExact);
    }
}
