package eu.ownfunds.rules.check;

import eu.ownfunds.facts.checks.Suspect;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The form of a citation, and the articles that each act has. */
public final class Citations {
    private static final String EXAMPLE = "@cites(\"CRR 47c(2)(a)\")";
    private static final Pattern ACT = Pattern.compile("[A-Za-z]+");
    private static final Pattern FORM =
            Pattern.compile("[A-Z]+ ([1-9]\\d{0,5})([a-z]{0,2})(?:\\((?:[1-9]\\d{0,2}[a-z]?|[a-z]{1,5})\\)){0,6}");

    /**
     * An act's numbering.
     *
     * @param inserted the last of each run of inserted articles: 47c stands for 47a, 47b and 47c
     */
    private record Act(int last, String inserted) {
        boolean has(String number, String letters) {
            if (letters.isEmpty()) {
                return Integer.parseInt(number) <= last;
            }
            return Arrays.stream(inserted.split(" "))
                    .filter(run -> run.matches(number + "[a-z]+"))
                    .map(run -> run.substring(number.length()))
                    .anyMatch(end -> letters.length() < end.length()
                            || (letters.length() == end.length() && letters.compareTo(end) <= 0));
        }
    }

    private static final Map<String, Act> ACTS = Map.of(
            "CRR",
            new Act(
                    521,
                    "5a 10a 12a 47c 50d 72l 78a 79a 88b 92b 104c 110a 122a 123a 126a 132c 159a 204a 236a 270e 273b 277a 279c"
                            + " 280f 311a 325bp 383z 428az 429g 430c 433c 434c 437a 445a 449b 451b 461b 469a 473a 477a 494d"
                            + " 495h 500d 501d 504a 506f 518c 519f 520a"),
            "RTS",
            new Act(37, "1a 7d 13a 15j 24a 30b 32i 34d"),
            "CRD",
            new Act(165, "4a 8a 21c 27l 48r 58a 87a 91a 104c 141c 159a"),
            "IFR",
            new Act(66, "46a"));

    private Citations() {}

    /** What is wrong with a rule's citation, worded to follow the rule's name. */
    public static Optional<String> fault(String citation, boolean house) {
        if (citation.isBlank()) {
            return Optional.of("needs a citation, such as " + EXAMPLE);
        }
        if (citation.equals(Suspect.CITATION)) {
            return Optional.empty();
        }
        Matcher first = ACT.matcher(citation);
        String name = first.lookingAt() ? first.group().toUpperCase(Locale.ROOT) : "";
        Act act = ACTS.get(name);
        String cites = "cites \"" + citation + "\", ";
        if (act == null) {
            return house
                    ? Optional.empty()
                    : Optional.of(cites + "which starts with no known act; cite CRR, RTS, CRD or IFR, as in " + EXAMPLE
                            + ", or keep a rule of the bank's own in a policy folder");
        }
        Matcher form = FORM.matcher(citation);
        if (!form.matches()) {
            return Optional.of(cites + "which is not in the form of " + EXAMPLE);
        }
        return act.has(form.group(1), form.group(2))
                ? Optional.empty()
                : Optional.of(cites + "but the " + name + " has no Article " + form.group(1) + form.group(2));
    }
}
