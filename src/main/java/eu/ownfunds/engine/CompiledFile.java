package eu.ownfunds.engine;

import java.util.List;
import java.util.NavigableMap;

/** One DRL file after compilation: its rules' descriptions, and its classes by name. */
record CompiledFile(List<RuleInfo> rules, NavigableMap<String, byte[]> classes) {}
