package eu.ownfunds.engine.compile;

import eu.ownfunds.rules.ParsedRule;
import java.util.List;
import java.util.NavigableMap;

/** One DRL file after compilation: its rules, and its classes by name. */
record CompiledFile(List<ParsedRule> rules, NavigableMap<String, byte[]> classes) {}
