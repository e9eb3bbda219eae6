package eu.ownfunds;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Tier;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.capital.DeferredTax;
import eu.ownfunds.facts.deductions.Software;
import eu.ownfunds.facts.exposures.Change;
import eu.ownfunds.facts.exposures.Exposure;
import eu.ownfunds.facts.exposures.ExposureKind;
import eu.ownfunds.facts.exposures.Forbearance;
import eu.ownfunds.facts.exposures.Protection;
import eu.ownfunds.facts.exposures.ProtectionKind;
import eu.ownfunds.facts.groups.Subsidiary;
import eu.ownfunds.facts.holdings.Holding;
import eu.ownfunds.facts.holdings.Relation;
import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.facts.instruments.Instrument;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A seeded return with every kind of exposure, protection and holding, and with dates in any order. */
public final class RandomReturn {
    private final Random random;
    private final List<Row> rows = new ArrayList<>();

    private RandomReturn(long seed) {
        random = new Random(seed);
    }

    public static List<Row> rows(long seed, int exposures) {
        RandomReturn made = new RandomReturn(seed);
        IntStream.range(0, exposures)
                .forEach(index -> made.addExposure("E" + index, "O" + made.random.nextInt(exposures * 2 / 3 + 1)));
        made.addCapital();
        made.addDetail();
        return made.rows;
    }

    private void addExposure(String id, String obligor) {
        Exposure.Builder exposure = Exposure.builder()
                .exposureId(id)
                .obligorId(sometimes(80, () -> obligor))
                .kind(random.nextInt(4) == 0 ? any(ExposureKind.values()) : ExposureKind.DEBT_INSTRUMENT)
                .tradingBook(random.nextInt(30) == 0)
                .unconditionallyCancellable(random.nextInt(20) == 0)
                .originationDate(day())
                .increaseDate(sometimes(10, this::day))
                .grossAmount(money(100_000))
                .npeDate(sometimes(50, this::day))
                .cureDate(sometimes(20, this::day))
                .daysPastDue(random.nextInt(6) == 0 ? random.nextInt(900) : 0)
                .defaulted(random.nextInt(10) == 0)
                .impaired(random.nextInt(20) == 0)
                .writtenOff(often(10, 9_000))
                .purchaseDiscount(often(10, 9_000))
                .specificAdjustments(often(60, 30_000))
                .expectedLoss(often(30, 5_000));
        rows.add(exposure.build());
        while (random.nextBoolean()) {
            rows.add(Protection.builder()
                    .exposureId(id)
                    .kind(any(ProtectionKind.values()))
                    .amount(money(60_000))
                    .paysOnSchedule(random.nextBoolean())
                    .build());
        }
        while (random.nextInt(3) == 0) {
            rows.add(Forbearance.builder()
                    .exposureId(id)
                    .grantedDate(day())
                    .change(any(Change.values()))
                    .daysPastDue(random.nextInt(60))
                    .build());
        }
    }

    private void addCapital() {
        rows.add(Institution.builder().totalRiskExposure(money(900_000_000)).build());
        rows.add(Capital.of(CapitalItem.RETAINED_EARNINGS, money(90_000_000)));
        for (CapitalItem item : List.of(
                CapitalItem.GOODWILL,
                CapitalItem.IRB_SHORTFALL,
                CapitalItem.QUALIFYING_HOLDINGS_1250,
                CapitalItem.GAIN_ON_SALE)) {
            rows.add(Capital.of(item, often(70, 900_000)));
        }
        for (CapitalItem item : List.of(
                CapitalItem.OTHER_CET1,
                CapitalItem.OTHER_AT1,
                CapitalItem.OTHER_T2,
                CapitalItem.CASH_FLOW_HEDGE_RESERVE)) {
            rows.add(Capital.of(item, money(900_000).minus(money(900_000))));
        }
        for (int index = random.nextInt(25); index > 0; index--) {
            rows.add(Holding.builder()
                    .holdingId("H" + index)
                    .tier(any(Tier.values()))
                    .relation(any(Relation.values()))
                    .amount(money(5_000_000))
                    .build());
        }
        for (int index = random.nextInt(4); index > 0; index--) {
            rows.add(DeferredTax.builder()
                    .taxableEntity("T" + index)
                    .temporary(money(5_000_000))
                    .notTemporary(often(50, 900_000))
                    .liabilities(often(50, 900_000))
                    .offsetAllowed(any(Answer.values()))
                    .build());
        }
        for (int index = random.nextInt(8); index > 0; index--) {
            LocalDate issued = day();
            rows.add(Instrument.builder()
                    .instrumentId("I" + index)
                    .tier(any(Tier.values()))
                    .amount(money(9_000_000))
                    .sharePremium(often(30, 900_000))
                    .issueDate(issued)
                    .maturityDate(sometimes(40, () -> issued.plusDays(1 + random.nextInt(5000))))
                    .build());
        }
    }

    private void addDetail() {
        for (int index = random.nextInt(4); index > 0; index--) {
            Money cost = money(900_000);
            rows.add(Software.builder()
                    .assetId("S" + index)
                    .initialAmount(cost)
                    .availableDate(sometimes(80, this::day))
                    .usefulLifeDays(1 + random.nextInt(3000))
                    .accumulatedAmortisation(
                            cost.times(Rate.fraction(random.nextInt(60), 100)).rounded())
                    .build());
        }
        for (int index = random.nextInt(4); index > 0; index--) {
            Money cet1 = money(900_000);
            Money at1 = often(50, 200_000);
            Money t2 = often(50, 300_000);
            Money required = money(900_000);
            Rate outside = Rate.fraction(random.nextInt(101), 100);
            rows.add(Subsidiary.builder()
                    .subsidiaryId("U" + index)
                    .cet1(cet1)
                    .at1(at1)
                    .t2(t2)
                    .thirdPartyCet1(cet1.times(outside).rounded())
                    .thirdPartyAt1(at1)
                    .thirdPartyT2(t2.times(outside).rounded())
                    .requiredCet1(required)
                    .requiredTier1(required.plus(Money.of(1000)))
                    .requiredTotal(required.plus(Money.of(90_000)))
                    .build());
        }
    }

    private LocalDate day() {
        return LocalDate.of(2017, 1, 1).plusDays(random.nextInt(3500));
    }

    private Money money(int below) {
        return Money.of(BigDecimal.valueOf(random.nextLong(below * 100L), 2));
    }

    private Money often(int percent, int below) {
        return random.nextInt(100) < percent ? money(below) : Money.ZERO;
    }

    private <T> @Nullable T sometimes(int percent, Supplier<T> value) {
        return random.nextInt(100) < percent ? value.get() : null;
    }

    private <T> T any(T[] values) {
        return values[random.nextInt(values.length)];
    }
}
