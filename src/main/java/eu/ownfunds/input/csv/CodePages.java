package eu.ownfunds.input.csv;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** Tells the Windows code pages of the Union's languages apart, by which of them makes words of a file's bytes. */
final class CodePages {
    private static final int MOST_WORDS = 2000;
    private static final int LONGEST_WORD = 60;
    private static final String SIGNS = "€£¥§°®©«»„“”‘’–—…·×µºª\u00A0";

    /** The likeliest first, each with the letters beyond ASCII of its languages. */
    private static final List<Page> PAGES = List.of(
            new Page(
                    "windows-1252",
                    "",
                    "àâäçéèêëîïôöœùûüÿ äöüß áéíóúñü áàâãçéêíóôõú àèéìòù åäöé æøåé áéíóúýðþæö õäöüšž"),
            new Page("windows-1250", "", "ąćęłńóśźż áčďéěíňóřšťúůýž áäčďéíĺľňóôŕšťúýž áéíóöőúüű ăâîşţ čćđšž äöüß"),
            new Page("windows-1257", "", "āčēģīķļņšūž ąčęėįšųūž õäöüšž"),
            new Page("windows-1251", "аеиоуъыюя", "абвгдежзийклмнопрстуфхцчшщъыьэюя"),
            new Page("windows-1253", "αεηιουωάέήίόύώ", "αβγδεζηθικλμνξοπρσςτυφχψωάέήίόύώϊϋ"));

    /** A page with vowels has a script of its own, whose words hold no Latin letter. */
    private record Page(String name, String vowels, String alphabets) {
        long misfits(List<byte[]> words) {
            return words.stream().filter(word -> !fits(decode(word))).count();
        }

        private String decode(byte[] word) {
            return new String(word, Charset.forName(name)).toLowerCase(Locale.ROOT);
        }

        private boolean fits(String word) {
            String letters = word.replaceAll("^[" + SIGNS + "]+(?!\\p{L})|^[«„“‘]|[" + SIGNS + "]+$|[’–\u00A0]", "");
            String beyond = letters.replaceAll("[a-z]", "");
            boolean ofScript = vowels.isEmpty()
                    ? beyond.length() < 3 || beyond.length() < letters.length()
                    : beyond.equals(letters) && (beyond.length() < 4 || vowelsIn(beyond) * 4 >= beyond.length());
            return beyond.isEmpty()
                    || (ofScript
                            && List.of(alphabets.split(" ", -1)).stream()
                                    .anyMatch(
                                            alphabet -> beyond.chars().allMatch(each -> alphabet.indexOf(each) >= 0)));
        }

        private long vowelsIn(String word) {
            return word.chars().filter(each -> vowels.indexOf(each) >= 0).count();
        }

        long vowelsIn(List<byte[]> words) {
            return words.stream().mapToLong(word -> vowelsIn(decode(word))).sum();
        }
    }

    private CodePages() {}

    /** Empty where most words fit no page, as in a Chinese or Japanese file. */
    static Optional<Charset> guess(Path file) throws IOException {
        List<byte[]> words = wordsBeyondAscii(file);
        Page best = PAGES.stream()
                .filter(page -> Charset.isSupported(page.name()))
                .min(Comparator.comparingLong((Page page) -> page.misfits(words))
                        .thenComparingLong(page -> page.vowels().isEmpty() ? Long.MIN_VALUE : -page.vowelsIn(words)))
                .orElseThrow();
        return best.misfits(words) * 2 > words.size() ? Optional.empty() : Optional.of(Charset.forName(best.name()));
    }

    private static List<byte[]> wordsBeyondAscii(Path file) throws IOException {
        Set<String> words = new LinkedHashSet<>();
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
            StringBuilder word = new StringBuilder();
            boolean beyond = false;
            for (int next = 0; next >= 0 && words.size() < MOST_WORDS; ) {
                next = in.read();
                if ((next >= 0x80 || (next > 0 && Character.isLetter(next))) && word.length() < LONGEST_WORD) {
                    word.append((char) next);
                    beyond |= next >= 0x80;
                } else {
                    if (beyond) {
                        words.add(word.toString());
                    }
                    word.setLength(0);
                    beyond = false;
                }
            }
        }
        List<byte[]> bytes = new ArrayList<>();
        words.forEach(word -> bytes.add(word.getBytes(StandardCharsets.ISO_8859_1)));
        return bytes;
    }
}
