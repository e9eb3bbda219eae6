package eu.ownfunds.facts.triggers;

import eu.ownfunds.facts.instruments.Instrument;
import eu.ownfunds.facts.instruments.OfInstrument;
import java.time.LocalDate;

/** An instrument that took no share of the write-down of like instruments, after their trigger event on this day. */
public record LeftUnshared(Instrument instrument, LocalDate day) implements OfInstrument {}
