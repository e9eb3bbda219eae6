package eu.ownfunds.rules;

import eu.ownfunds.support.Sha256;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What each rule says, as a hash that its comments, its layout and its place in the folder do not change. */
public final class Fingerprints {
    private static final Pattern TOKEN =
            Pattern.compile("\"(?:\\\\.|[^\"\\\\\\n]++)*+\"|//[^\\n]*|/\\*[\\s\\S]*?\\*/|[\\w$]+|\\S");
    private static final int HASH_LENGTH = 12;

    private Fingerprints() {}

    /** By name, for the rules of the law and of the policy alike. */
    public static Map<String, String> of(RuleFolder folder) {
        return of(folder.files());
    }

    static Map<String, String> of(List<RuleFile> files) {
        Map<String, String> wordings = new LinkedHashMap<>();
        files.forEach(file -> add(wordsOf(file.text()), wordings));
        return wordings;
    }

    static String hash(List<String> words) {
        return Sha256.of(words).substring(0, HASH_LENGTH);
    }

    /** Whatever stands before a file's first rule, such as a function, is part of each of its rules. */
    private static void add(List<String> words, Map<String, String> wordings) {
        List<Integer> starts = new ArrayList<>();
        for (int at = 0; at + 1 < words.size(); at++) {
            if (words.get(at).equals("rule")
                    && (starts.isEmpty() || List.of("end", ";", "}").contains(words.get(at - 1)))) {
                starts.add(at);
            }
        }
        for (int index = 0; index < starts.size(); index++) {
            int start = starts.get(index);
            List<String> own = new ArrayList<>(words.subList(0, starts.get(0)));
            own.addAll(words.subList(start, index + 1 < starts.size() ? starts.get(index + 1) : words.size()));
            wordings.put(words.get(start + 1).replaceAll("^\"|\"$", "").replaceAll("\\\\(.)", "$1"), hash(own));
        }
    }

    private static List<String> wordsOf(String text) {
        return TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> !word.startsWith("//") && !word.startsWith("/*"))
                .toList();
    }
}
