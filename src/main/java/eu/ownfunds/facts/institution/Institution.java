package eu.ownfunds.facts.institution;

import eu.ownfunds.facts.Answer;
import eu.ownfunds.facts.Column;
import eu.ownfunds.facts.Examined;
import eu.ownfunds.facts.Generated;
import eu.ownfunds.facts.Internal;
import eu.ownfunds.facts.Money;
import eu.ownfunds.facts.Rate;
import eu.ownfunds.facts.Row;
import eu.ownfunds.facts.Table;
import eu.ownfunds.facts.cet1.FormCondition;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.immutables.value.Value;
import org.jspecify.annotations.Nullable;

/** The {@code institution} table. The institution's session always has one, empty if the input gives none. */
@Table(name = "institution", description = "Who reports, and for which day.", oneRow = true)
@Generated
@Value.Immutable
public interface Institution extends Row, Examined<Institution, FormCondition> {
    @Column("The institution's name. It is only carried, to the outputs.")
    @Nullable
    String name();

    @Column("Its legal entity identifier. It is only carried, to the report and the COREP package.")
    @Nullable
    String lei();

    @Column(
            "Is the return that of a group? With no, subsidiaries supply no capital and a tax group nets nothing across its members. It also marks the COREP package. Empty: yes if subsidiaries supply any capital.")
    default Answer consolidated() {
        return Answer.UNANSWERED;
    }

    @Column("The day assessed, unless the call names one.")
    @Nullable
    LocalDate reportingDate();

    @Column("The three-letter code of the reporting currency.")
    default String currency() {
        return "EUR";
    }

    @Column("How many units of the reporting currency one euro buys. Needed only to test a limit set in euros.")
    @Nullable
    Rate euroRate();

    @Column("The kind of institution.")
    default LegalForm legalForm() {
        return LegalForm.JOINT_STOCK;
    }

    @Column("The two-letter code of the country under whose law it is set up, such as DE.")
    @Nullable
    String country();

    @Column(
            "The legal form in which it is registered, and approved if need be, under the national act that RTS 4 to 7 name, such as Sparkasse.")
    @Nullable
    String nationalForm();

    @Column("Does the authority regard it as a cooperative, savings institution, mutual or similar institution?")
    default Answer formAccepted() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Did national law recognise it as a cooperative, savings institution or mutual before 31 December 2012, on criteria that it still meets?")
    default Answer longRecognised() {
        return Answer.UNANSWERED;
    }

    @Column("Do national law or its statutes let it issue no CET1 but the instruments of CRR 29?")
    default Answer onlySectorShares() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Is any right of a resigning holder to hand instruments back subject to national law, the statutes and the capital rules? Yes if there is no such right.")
    default Answer handBackRestricted() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Does national law bar paying out its capital, reserves and profits to CET1 holders, beyond a proportionate or otherwise lawful share?")
    default Answer reservesLocked() {
        return Answer.UNANSWERED;
    }

    @Column(
            "Do members own some or all of its capital and reserves, with no payout of reserves in ordinary business beyond lawful rights of CET1 instruments?")
    default Answer memberOwned() {
        return Answer.UNANSWERED;
    }

    @Column(
            "For a joint-stock credit institution: the share of its ordinary shares that one cooperative, savings institution, mutual or similar institution holds, directly or not.")
    @Nullable
    Rate sectorParentShare();

    @Column("Has the authority approved that such a subsidiary uses CRR 27? Only yes lets it.")
    default Answer sectorRulesApproved() {
        return Answer.UNANSWERED;
    }

    @Column(
            name = "total_risk_exposure",
            value = "The total risk exposure amount of CRR 92(3). Without it there are no capital ratios.")
    @Nullable
    Money givenRiskExposure();

    @Column(
            name = "leverage_exposure",
            value = "The total exposure measure of CRR 429(4). Without it there is no leverage ratio.")
    @Nullable
    Money givenLeverageExposure();

    /** The column {@code total_risk_exposure}, or zero where it is empty. */
    @Value.NonAttribute
    default Money totalRiskExposure() {
        return Objects.requireNonNullElse(givenRiskExposure(), Money.ZERO);
    }

    /** The column {@code leverage_exposure}, or zero where it is empty. */
    @Value.NonAttribute
    default Money leverageExposure() {
        return Objects.requireNonNullElse(givenLeverageExposure(), Money.ZERO);
    }

    /** The country in capitals, by its ISO code where the Union uses another; empty if none is given. */
    @Value.NonAttribute
    default String countryCode() {
        String code = Objects.requireNonNullElse(country(), "").toUpperCase(Locale.ROOT);
        return switch (code) {
            case "EL" -> "GR";
            case "UK" -> "GB";
            default -> code;
        };
    }

    /** Whether the input settles what a euro is worth. */
    @Value.NonAttribute
    default boolean knowsEuro() {
        return currency().equals("EUR") || euroRate() != null;
    }

    /** An amount that the law states in euros, in the reporting currency. Ask {@link #knowsEuro} first. */
    default Money euros(String amount) {
        return currency().equals("EUR")
                ? Money.of(amount)
                : Money.of(amount).times(Objects.requireNonNull(euroRate(), "there is no euro_rate"));
    }

    @Override
    @Internal
    default void contradictions(BiConsumer<String, String> report) {
        if (!currency().matches("[A-Z]{3}")) {
            report.accept("currency", "expected three capital letters, such as EUR");
        }
        Rate rate = euroRate();
        if (rate != null && (!rate.isPositive() || (currency().equals("EUR") && !rate.equals(Rate.ONE)))) {
            report.accept("euro_rate", "expected a rate above zero, and none but 1 where the currency is EUR");
        }
        formContradictions(report);
    }

    private void formContradictions(BiConsumer<String, String> report) {
        if (country() != null
                && !Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2).contains(countryCode())) {
            report.accept("country", "expected the two-letter code of a country, such as DE");
        }
        if (nationalForm() != null && country() == null) {
            report.accept("national_form", "a national form needs its country");
        }
        if (longRecognised() == Answer.YES
                && (legalForm() == LegalForm.JOINT_STOCK || legalForm() == LegalForm.SIMILAR)) {
            report.accept("long_recognised", "yes needs a legal_form of cooperative, savings or mutual");
        }
        Rate owned = sectorParentShare();
        if (owned != null && (owned.compareTo(Rate.ONE) > 0 || legalForm() != LegalForm.JOINT_STOCK)) {
            report.accept("sector_parent_share", "expected at most 100%, and only where legal_form is joint_stock");
        }
    }

    static Builder builder() {
        return new Builder();
    }

    /** Takes each column by name. */
    final class Builder extends ImmutableInstitution.Builder {
        public Builder totalRiskExposure(Money amount) {
            return givenRiskExposure(Objects.requireNonNull(amount, "totalRiskExposure"));
        }

        public Builder leverageExposure(Money amount) {
            return givenLeverageExposure(Objects.requireNonNull(amount, "leverageExposure"));
        }
    }

    @Override
    @Internal
    @Value.NonAttribute
    default Institution answers() {
        return this;
    }

    @Override
    @Internal
    default FormCondition condition(String column, Answer met, String complaint) {
        return new FormCondition(met, column, complaint);
    }
}
