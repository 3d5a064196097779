package org.torsa.jobs.command.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.apache.spark.api.java.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.torsa.jobs.compute.spark.SparkRuntime;
import org.torsa.jobs.compute.spark.SparkTasks;

/** Where Spark's own settings would end a run. */
class SparkSettingsTest {
    private static final SparkRuntime SPARK = new SparkRuntime(
            "local[1]", Map.of("spark.serializer", "org.apache.spark.serializer.KryoSerializer"), warning -> {});

    private record Piece(int number) implements Serializable {}

    @AfterAll
    static void stopSpark() {
        SPARK.close();
    }

    private static List<Piece> run(Function<Piece, Piece> work) throws IOException {
        return SparkTasks.run(SPARK, List.of(new Piece(1)), work, piece -> 1, done -> {});
    }

    @Test
    void aClusterThatPrefersKryoStillCarriesRecords() throws IOException {
        assertThat(run(piece -> new Piece(piece.number() + 1))).containsExactly(new Piece(2));
    }

    @Test
    void aTaskOutOfMemorySaysSoAndLeavesTheSessionToTheNextJob() throws IOException {
        assertThatThrownBy(() -> run(piece -> new Piece(new long[Integer.MAX_VALUE - piece.number()].length)))
                .satisfies(
                        thrown -> assertThat(FailureMessage.of(thrown).reason()).contains("out of memory", "-Xmx"));

        assertThat(run(piece -> piece)).containsExactly(new Piece(1));
    }
}
