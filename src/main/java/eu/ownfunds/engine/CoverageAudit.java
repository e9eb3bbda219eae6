package eu.ownfunds.engine;

import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.backstop.Coverage;
import eu.ownfunds.facts.backstop.CoverageKind;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.results.Trace;
import java.util.List;
import java.util.function.Function;

/** Finds a cell of an exposure that counts as coverage twice, under whatever kind and however the rules are worded. */
final class CoverageAudit {
    private static final List<Cell> CELLS = List.of(
            new Cell("specificAdjustments", Exposure::specificAdjustments),
            new Cell("additionalValueAdjustments", Exposure::additionalValueAdjustments),
            new Cell("otherReductions", Exposure::otherReductions),
            new Cell("irbShortfall", Exposure::irbShortfall),
            new Cell("purchaseDiscount", Exposure::purchaseDiscount),
            new Cell("writtenOff", Exposure::writtenOff));

    private record Cell(String field, Function<Exposure, Money> amount) {}

    private CoverageAudit() {}

    static void check(Audit audit, Exposure exposure, List<Trace> coverage) {
        Money unexplained = Money.ZERO;
        for (Trace each : coverage) {
            Coverage one = (Coverage) each.fact();
            if (one.kind() != CoverageKind.IRB_SHORTFALL
                    || exposure.irbShortfall().isPositive()) {
                unexplained = unexplained.plus(one.amount());
            }
        }
        for (Cell cell : CELLS) {
            unexplained = unexplained.minus(cell.amount().apply(exposure));
        }
        if (unexplained.isPositive()) {
            CELLS.forEach(cell -> check(audit, exposure, cell, coverage));
        }
    }

    private static void check(Audit audit, Exposure exposure, Cell cell, List<Trace> coverage) {
        Money whole = cell.amount().apply(exposure);
        List<Trace> taken = coverage.stream()
                .filter(each -> amountOf(each).equals(whole)
                        ? audit.wordingOf(each).mentions(cell.field())
                        : amountOf(each).compareTo(whole) > 0
                                && audit.wordingOf(each).consequence().contains(cell.field()))
                .toList();
        if (whole.isPositive()
                && (taken.size() > 1
                        || taken.stream().anyMatch(each -> amountOf(each).equals(whole.times(2))))) {
            audit.report("counts " + whole + " for " + exposure.exposureId() + " twice", taken);
        }
    }

    private static Money amountOf(Trace trace) {
        return ((Coverage) trace.fact()).amount();
    }
}
