package eu.ownfunds.browse;

import static org.assertj.core.api.Assertions.assertThat;

import eu.ownfunds.dataset.store.Space;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RankingTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 50_000})
    void theHeaviestComeFirstAndEqualOnesAsTheyCame(int size, @TempDir Path folder) {
        Random random = new Random(size);
        long[] weights = IntStream.range(0, size)
                .mapToLong(unused -> random.nextBoolean() ? random.nextInt(3) - 1 : random.nextLong())
                .toArray();
        try (Space space = new Space(0, 0, 0, folder)) {
            Ranking ranking = new Ranking(space);
            Arrays.stream(weights).forEach(ranking::add);
            ranking.sort();
            assertThat(IntStream.range(0, size).map(ranking::at).boxed().toList())
                    .isEqualTo(IntStream.range(0, size)
                            .boxed()
                            .sorted(Comparator.comparingLong((Integer number) -> weights[number])
                                    .reversed())
                            .toList());
        }
    }
}
