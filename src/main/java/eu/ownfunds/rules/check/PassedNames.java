package eu.ownfunds.rules.check;

import eu.ownfunds.support.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the conditions that wait for a total or a supposition under a name that no rule gives. */
public final class PassedNames {
    private static final String TEXT = "\"([^\"\\n]*)\"";
    private static final Pattern QUOTED = Pattern.compile(TEXT);
    private static final Pattern MADE = Pattern.compile("new\\s+\\w+\\s*\\(");
    private static final Pattern CARRIED = Pattern.compile("\\s*\\$\\w+\\.(?!subject|currency)\\w+(?<!Id)\\(\\)\\s*,");
    private static final List<Channel> CHANNELS = List.of(
            new Channel("BookTotal", "name", "Tally", "total"),
            new Channel("Supposed", "name", "Suppose|Seek", "supposition"),
            new Channel("Afterwards", "supposing", "Suppose", "supposition"),
            new Channel("Sought", "name", "Seek", "search"));

    private final Channel channel;
    private final Set<String> given = new HashSet<>();
    private final Set<String> beginnings = new HashSet<>();
    private final List<Use> uses = new ArrayList<>();

    private final List<Use> gifts = new ArrayList<>();

    /** Whether some condition takes any name, so that none is given in vain. */
    private boolean takesAny;

    /** A type that is matched by the name in one field, and the types whose first value gives that name. */
    private record Channel(String matched, String field, String givers, String noun) {}

    private record Use(String place, String name, boolean whole) {}

    private PassedNames(Channel channel) {
        this.channel = channel;
    }

    /** The problems of a whole folder, given as each file's text by its path. */
    public static List<String> problems(Map<String, String> texts) {
        List<String> problems = new ArrayList<>();
        for (Channel channel : CHANNELS) {
            PassedNames names = new PassedNames(channel);
            List<String> words = List.of((channel.matched() + "|" + channel.givers()).split("\\|", -1));
            texts.forEach((path, text) -> {
                if (words.stream().anyMatch(text::contains)) {
                    Source source = new Source(text);
                    names.readGivers(path, source);
                    names.readUses(path, source);
                }
            });
            names.uses.stream().filter(names::isUnknown).map(names::problem).forEach(problems::add);
            names.gifts.stream().flatMap(names::misspelt).forEach(problems::add);
        }
        return problems;
    }

    private boolean isUnknown(Use use) {
        return given.stream().noneMatch(name -> use.whole() ? name.equals(use.name()) : name.startsWith(use.name()))
                && beginnings.stream()
                        .noneMatch(start ->
                                use.name().startsWith(start) || (!use.whole() && start.startsWith(use.name())));
    }

    /** A name that nothing matches, beside a like one that another rule gives, leaves an amount out of that one. */
    private Stream<String> misspelt(Use gift) {
        if (takesAny
                || uses.stream()
                        .anyMatch(use -> use.whole()
                                ? gift.name().equals(use.name())
                                : gift.name().startsWith(use.name()))) {
            return Stream.empty();
        }
        List<String> matched = uses.stream()
                .map(Use::name)
                .filter(name -> given.contains(name)
                        && Math.abs(name.length() - gift.name().length()) <= 1
                        && !name.replaceAll("\\d", "").equals(gift.name().replaceAll("\\d", "")))
                .toList();
        return Names.nearest(gift.name(), matched).stream()
                .map(near -> gift.place() + ": no rule matches a " + channel.noun() + " named \"" + gift.name()
                        + "\"; did you mean \"" + near + "\"?");
    }

    private String problem(Use use) {
        return use.place() + ": no rule gives a " + channel.noun() + " named \"" + use.name() + "\""
                + Hints.nearest(use.name(), use.whole() ? given : beginnings)
                        .map(near -> "; did you mean \"" + near + "\"?")
                        .orElse("; a rule gives one with `insert(new "
                                + channel.givers().replaceFirst("\\|.*", "") + "(\"" + use.name() + "\", ...))`");
    }

    private void readGivers(String path, Source source) {
        Pattern gives = Pattern.compile("new\\s+(?:" + channel.givers() + ")\\s*\\((?:\\s*" + TEXT + "\\s*(,)?)?");
        for (MatchResult found : gives.matcher(source.bare()).results().toList()) {
            if (found.group(1) != null) {
                (found.group(2) != null ? given : beginnings).add(found.group(1));
                if (found.group(2) != null) {
                    gifts.add(new Use(path + ":" + source.line(found.start()), found.group(1), true));
                }
            } else if (CARRIED.matcher(source.bare())
                    .region(found.end(), source.bare().length())
                    .lookingAt()) {
                // The name comes in another fact, so it is among the texts that this file puts into facts.
                MADE.matcher(source.code())
                        .results()
                        .forEach(made -> given.addAll(quotedIn(source, made.end(), source.closing(made.end() - 1))));
            } else {
                beginnings.add("");
            }
        }
    }

    private void readUses(String path, Source source) {
        Pattern byName = Pattern.compile("(?<![\\w$.])" + channel.field() + "\\s*(?:[=!]=[\\s(]*" + TEXT
                + "(?!\\s*\\.)(\\s*\\+)?|(?:not\\s+)?in\\s*\\([^()+]*\\))");
        Pattern.compile("(?<![\\w$])" + channel.matched() + "\\s*\\(")
                .matcher(source.code())
                .results()
                .flatMap(match -> {
                    List<MatchResult> tests = byName.matcher(source.bare())
                            .region(match.end(), source.closing(match.end() - 1))
                            .results()
                            .toList();
                    takesAny |= tests.stream().allMatch(test -> test.group().matches("(?s)\\w+\\s*(?:!=|not).*"));
                    return tests.stream();
                })
                .forEach(test -> quotedIn(source, test.start(), test.end())
                        .forEach(name -> uses.add(
                                new Use(path + ":" + source.line(test.start()), name, test.group(2) == null))));
    }

    private static List<String> quotedIn(Source source, int start, int end) {
        return QUOTED.matcher(source.bare())
                .region(start, end)
                .results()
                .map(text -> text.group(1))
                .toList();
    }
}
