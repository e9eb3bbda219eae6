package example;

import eu.ownfunds.Input;
import eu.ownfunds.OwnFunds;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.capital.Capital;
import eu.ownfunds.facts.capital.CapitalItem;
import eu.ownfunds.facts.exposures.Exposure;
import java.nio.file.Path;
import java.time.LocalDate;

/** Calls the facade on rows, on files and with house rules. Takes the folder of the examples, and one for results. */
public final class Bank {
    private static final LocalDate DATE = LocalDate.of(2025, 12, 31);

    private Bank() {}

    public static void main(String[] arguments) {
        Path examples = Path.of(arguments[0]);
        OwnFunds law = OwnFunds.create();
        // In its third year, 35% of 1,000 is to be covered, and 100 is.
        expectCet1(4750, law, LocalDate.of(2020, 1, 15));

        // The law spares an older loan. The house rules, which are compiled here, ask for 50%.
        OwnFunds house =
                OwnFunds.builder().policy(examples.resolve("example-policy")).build();
        expectCet1(5000, law, LocalDate.of(2018, 1, 15));
        expectCet1(4600, house, LocalDate.of(2018, 1, 15));

        Input bank = Input.read(examples.resolve("example-bank"));
        law.assessInto(Path.of(arguments[1]), bank, bank.institution().reportingDate());
    }

    private static void expectCet1(long expected, OwnFunds engine, LocalDate granted) {
        Exposure loan = Exposure.builder()
                .exposureId("L1")
                .originationDate(granted)
                .grossAmount(Money.of(1000))
                .npeDate(LocalDate.of(2023, 6, 30))
                .specificAdjustments(Money.of(100))
                .build();
        Input input = Input.of(loan, Capital.of(CapitalItem.RETAINED_EARNINGS, Money.of(5000)));
        Money cet1 = engine.assess(input, DATE).summary().ownFunds().orElseThrow().cet1();
        System.out.println("CET1 " + cet1 + ", expected " + Money.of(expected));
        if (!cet1.equals(Money.of(expected))) {
            System.exit(1);
        }
    }
}
