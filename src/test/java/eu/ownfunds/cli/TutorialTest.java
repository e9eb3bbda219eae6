package eu.ownfunds.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.Fixtures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows {@code start.md}: saves its files, makes its edit, and runs its commands, which print what it shows. */
class TutorialTest {
    private static final Pattern BLOCK = Pattern.compile("(?s)(?:`([\\w./-]+)`:\n\n)?```(\\w+)\n(.*?)```");
    private static final Pattern READERS_PATH = Pattern.compile("(bank|results|ours)(/.*)?");

    @TempDir
    Path folder;

    @Test
    void eachStepGivesWhatThePageShows() throws IOException {
        List<MatchResult> blocks = BLOCK.matcher(Files.readString(Path.of("docs", "start.md")))
                .results()
                .toList();
        assertThat(blocks).extracting(block -> block.group(2)).contains("csv", "diff", "console");
        for (MatchResult block : blocks) {
            List<String> lines = block.group(3).lines().toList();
            switch (block.group(2)) {
                case "csv" -> Fixtures.write(folder.resolve(block.group(1)), block.group(3));
                case "diff" -> edit(folder.resolve(block.group(1)), lines);
                default -> run(lines.get(0), lines.subList(1, lines.size()));
            }
        }
    }

    private static void edit(Path file, List<String> change) throws IOException {
        String text = Files.readString(file);
        String old = change.get(0).substring(1);
        assertThat(text).contains(old);
        Files.writeString(
                file,
                text.replaceFirst(
                        Pattern.quote(old),
                        Matcher.quoteReplacement(change.get(1).substring(1))));
    }

    private void run(String command, List<String> shown) {
        assertThat(command).startsWith("$ ownfunds ");
        Call call = Call.of(Pattern.compile(" ")
                .splitAsStream(command)
                .skip(2)
                .map(word -> READERS_PATH.matcher(word).matches()
                        ? folder.resolve(word).toString()
                        : word)
                .toArray());
        String printed = call.out().replace(folder + "/", "");
        assertThat(call.status()).as(call.err()).isEqualTo(printed.contains("FAILED") ? Main.FAILED : Main.DONE);
        assertThat(printed)
                .as(command)
                .matches(shown.stream()
                        .map(line -> Pattern.quote(line).replace("...", "\\E(?s:.*?)\\Q") + "\\R")
                        .collect(Collectors.joining()));
    }
}
