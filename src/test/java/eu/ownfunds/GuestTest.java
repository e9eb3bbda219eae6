package eu.ownfunds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eu.ownfunds.facts.institution.Institution;
import eu.ownfunds.results.ExposureResult;
import eu.ownfunds.results.Figure;
import eu.ownfunds.results.ResultListener;
import eu.ownfunds.results.RuleSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine in another's program, whatever that program's locale, interrupts and listeners. */
class GuestTest {
    private static final int LOANS = 3000;
    private static final Input BOOK = Input.of(IntStream.range(0, LOANS)
            .mapToObj(number -> Fixtures.loan("L" + number).build())
            .toList());

    @TempDir
    Path folder;

    private static ResultListener onEachExposure(Runnable action) {
        return new ResultListener() {
            @Override
            public void onExposure(ExposureResult exposure) {
                action.run();
            }
        };
    }

    private static void assertCancelled(Runnable work) {
        try {
            assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
            assertThat(Thread.currentThread().isInterrupted()).isTrue();
        } finally {
            Thread.interrupted();
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void anInterruptEndsTheRunAndLeavesNothing(int threads) {
        OwnFunds engine = OwnFunds.builder().threads(threads).build();
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        AtomicInteger seen = new AtomicInteger();
        ResultListener interrupting = onEachExposure(() -> {
            seen.incrementAndGet();
            Thread.currentThread().interrupt();
        });
        assertCancelled(() -> engine.assess(BOOK, Fixtures.DATE, interrupting));
        assertCancelled(() -> engine.assessInto(folder.resolve("a/b"), BOOK, Fixtures.DATE, interrupting));
        assertThat(seen.get()).isBetween(2, LOANS - 1);
        assertThat(folder).isEmptyDirectory();
        assertThat(Thread.getAllStackTraces().keySet())
                .filteredOn(thread -> thread.getName().startsWith("ownfunds"))
                .isSubsetOf(before);
    }

    @Test
    void anInterruptAtTheLastMomentKeepsTheEarlierResults() throws IOException {
        Fixtures.ENGINE.assessInto(folder, Input.of(Fixtures.loan("old").build()), Fixtures.DATE);
        Map<String, String> earlier = Fixtures.contents(folder);
        assertCancelled(() -> Fixtures.ENGINE.assessInto(folder, BOOK, Fixtures.DATE, new ResultListener() {
            @Override
            public void onRuleFired(RuleSource rule) {
                Thread.currentThread().interrupt();
            }
        }));
        assertThat(Fixtures.contents(folder)).isEqualTo(earlier);
    }

    @Test
    void anInterruptedThreadStartsNothing() {
        Input small = Input.of(Institution.builder().build());
        for (Runnable work : List.<Runnable>of(
                () -> Input.read(Fixtures.EXAMPLE_BANK),
                () -> Fixtures.ENGINE.assess(small, Fixtures.DATE),
                () -> Fixtures.ENGINE.assessInto(folder, small, Fixtures.DATE))) {
            assertCancelled(() -> {
                Thread.currentThread().interrupt();
                work.run();
            });
        }
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aListenersFirstExceptionComesThroughAsItself() {
        UncheckedIOException own = new UncheckedIOException(new IOException("the bank's queue is down"));
        ResultListener failing = onEachExposure(() -> {
                    throw own;
                })
                .andThen(new ResultListener() {
                    @Override
                    public void onRuleFired(RuleSource rule) {
                        throw new IllegalStateException("still down");
                    }
                });
        assertThatThrownBy(() -> Fixtures.ENGINE.assess(BOOK, Fixtures.DATE, failing))
                .isSameAs(own);
        assertThatThrownBy(() -> Fixtures.ENGINE.assessInto(folder, BOOK, Fixtures.DATE, failing))
                .isSameAs(own);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aNameThatLooksLikeAnEscapeStaysInTheWorkbook() throws IOException {
        Input input = Input.of(
                Institution.builder().name("Bank _x0042_").build(),
                Fixtures.loan("L").build());
        Fixtures.ENGINE.assessInto(folder, input, Fixtures.DATE);
        try (ZipFile book = new ZipFile(folder.resolve("corep/corep.xlsx").toFile())) {
            byte[] texts =
                    book.getInputStream(book.getEntry("xl/sharedStrings.xml")).readAllBytes();
            assertThat(new String(texts, StandardCharsets.UTF_8)).contains("Bank _x005F_x0042_");
        }
    }

    /** In a process of its own, since the compilers read the locale as they are loaded. */
    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "ar-EG"})
    void rulesCompileInAnyLocale(String locale) throws IOException, InterruptedException {
        Fixtures.write(folder.resolve("rules/own.drl"), """
                declare Idea
                    interest : Money
                end
                rule "first" @cites("CRR 1") @from("2014-01-01")
                when Institution() then int items = 42; insert(new Idea(Money.of(items))); end
                rule "second" @cites("CRR 2") @from("2014-01-01")
                when Idea($i : interest) then insert(Figure.of("idea", $i)); end
                """);
        ProcessBuilder host = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Duser.language=" + locale.substring(0, 2),
                "-Duser.country=" + locale.substring(3),
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName(),
                folder.resolve("rules").toString());
        host.environment().put("OWNFUNDS_CACHE", folder.resolve("cache").toString());
        assertThat(outputOf(host)).endsWith("42.00 " + locale);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LC_TIME", "LC_MONETARY", "LC_CTYPE", "LANG", "LC_ALL"})
    @EnabledOnOs(OS.LINUX)
    void theLaunchersLetJavaOpenAccentsWhereALocaleIsMissing(String variable) throws IOException, InterruptedException {
        ProcessBuilder launcher =
                new ProcessBuilder("sh", "-c", ". src/dist/jvm/start.sh; \"$java\" -XshowSettings:properties -version");
        launcher.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        launcher.environment().put("LANG", "C.UTF-8");
        launcher.environment().put(variable, "xx_XX.UTF-8");
        assertThat(outputOf(launcher)).contains("sun.jnu.encoding = UTF-8");
    }

    private static String outputOf(ProcessBuilder command) throws IOException, InterruptedException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.strip();
    }

    /** A bank's program. */
    static final class Host {
        private Host() {}

        public static void main(String[] arguments) {
            Figure idea = OwnFunds.builder()
                    .rules(Path.of(arguments[0]))
                    .build()
                    .assess(Input.of(Institution.builder().build()), LocalDate.of(2025, 12, 31))
                    .figure("idea")
                    .orElseThrow();
            System.out.println(idea.plain() + " " + Locale.getDefault().toLanguageTag());
        }
    }
}
