package org.torsa.jobs.calibrate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.torsa.jobs.Cli;
import org.torsa.jobs.compute.job.Progress;
import org.torsa.jobs.compute.phases.Rounds;
import org.torsa.jobs.compute.workers.Workers;
import org.torsa.jobs.io.input.InputFile;
import org.torsa.jobs.io.results.ResultsFolder;
import org.torsa.jobs.io.storage.Location;
import org.torsa.jobs.study.StudyFile;
import org.torsa.jobs.study.cases.Catalog;

/** Calibrations that are stopped, against one that saved nothing and ran unbroken. */
class ResumeTest {
    private static final Path QUICK = Path.of("src/test/resources/calibrate/quick.yaml");
    private static final int CORES = 7;

    private static String study;
    private static Run unbroken;

    @TempDir
    Path folder;

    private final List<String> reports = new ArrayList<>();
    private int piecesDone;

    @BeforeAll
    static void runUnbroken(@TempDir Path own) throws IOException {
        study = Files.readString(QUICK).replace("kind: calibrate\n", "").replace("../../../../..", Cli.ROOT.toString());
        unbroken = Run.of(own, study);
    }

    @Test
    void stoppedAfterEveryRoundItDoesNoPieceTwiceAndEndsTheSame() throws Exception {
        run(study, "whole", (done, total, things) -> {});
        int pieces = piecesDone;
        piecesDone = 0;

        int stops = 0;
        for (boolean ended = false; !ended; ) {
            int atStart = piecesDone;
            try {
                run(study, "out", (done, total, things) -> stopIf(piecesDone > atStart));
                ended = true;
            } catch (CancellationException e) {
                assertThat(++stops).isLessThanOrEqualTo(pieces / 2);
            }
        }

        assertThat(stops).isGreaterThanOrEqualTo(pieces / CORES);
        assertThat(piecesDone).isEqualTo(pieces);
        assertSameAsUnbroken("out");
    }

    @Test
    void everyStageTellsItsProgressFromStartToEnd() throws Exception {
        run(study, "out", (done, total, things) -> reports.add(done + " of " + total + " " + things));

        assertThat(reports)
                .containsSubsequence(
                        "0 of 100 tests",
                        "7 of 64 trial values",
                        "5 of 5 descents",
                        "100 of 100 tests with the fitted values",
                        "0 of 40 resamples",
                        "21 of 40 resamples",
                        "40 of 40 resamples",
                        "7 of 10 folds",
                        "0 of 2 profiles",
                        "0 of 4 FORM analyses",
                        "7 of 32 trial values in round 1 of the search for factors",
                        "4 of 4 FORM analyses in round 1 of the search for factors",
                        "4 of 4 FORM analyses in the check of the factors");
    }

    @Test
    void savedWorkThatIsCutShortOrAlteredIsDoneAgain() throws Exception {
        run(study, "out", (done, total, things) -> {});
        List<Path> saved = savedFiles("out");
        for (int i = 0; i < saved.size(); i++) {
            byte[] bytes = Files.readAllBytes(saved.get(i));
            if (i % 2 == 0) {
                bytes = Arrays.copyOf(bytes, bytes.length - 3);
            } else {
                // Still a number, and so still JSON.
                bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf('.') + 1] ^= 1;
            }
            Files.write(saved.get(i), bytes);
        }
        piecesDone = 0;

        run(study, "out", (done, total, things) -> {});

        assertThat(piecesDone).isEqualTo(saved.size()).isGreaterThan(20);
        assertSameAsUnbroken("out");
    }

    @Test
    void theSavedWorkOfAnotherStudyIsNotUsed() throws Exception {
        run(study + "seed: 2\n", "other", (done, total, things) -> {});
        assertThatThrownBy(() -> run(study, "out", (done, total, things) -> stopIf(true)))
                .isInstanceOf(CancellationException.class);
        for (Path file : savedFiles("other")) {
            Path copy = folder.resolve("out").resolve(folder.resolve("other").relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }

        assertThat(run(study, "out", (done, total, things) -> {})).noneMatch(line -> line.contains("kept"));
        assertSameAsUnbroken("out");
    }

    @Test
    void theSameCommandGoesOnWithSparkAndLeavesNoSavedWork() throws Exception {
        assertThatThrownBy(() ->
                        run(study, "out", (done, total, things) -> stopIf(things.equals("resamples") && done == 14)))
                .isInstanceOf(CancellationException.class);

        Cli run = Cli.run("run", folder.resolve("study.yaml"), "--out", folder.resolve("out"), "--master", "local[2]")
                .assertDone();

        // 100 tests, 64 trial values, 5 descents, the tests again, and 14 resamples.
        assertThat(run.out()).contains("283 pieces of work kept from an earlier run", unbroken.summary());
        assertThat(savedFiles("out")).isEmpty();
        assertSameAsUnbroken("out");
    }

    /** With no time for a round, each core does one piece in it. The folder is left as a kill would leave it. */
    private List<String> run(String text, String out, Progress progress) throws IOException {
        Workers counting = new Workers() {
            @Override
            public <R> List<R> map(int count, String things, Work<R> work) throws IOException {
                piecesDone += count;
                return Workers.HERE.map(count, things, work);
            }
        };
        Path file = Files.writeString(folder.resolve("study.yaml"), "kind: calibrate\n" + text);
        try (Calibration job =
                Calibration.read(StudyFile.read(InputFile.of(Location.of(file.toString())), Catalog.DEFAULT))) {
            ResultsFolder results =
                    ResultsFolder.open(Location.of(folder.resolve(out).toString()), job.manifest(), false);
            return job.run(results, new Rounds(listener -> counting, () -> CORES, Duration.ZERO), progress)
                    .summary();
        }
    }

    private static void stopIf(boolean now) {
        if (now) {
            throw new CancellationException();
        }
    }

    private List<Path> savedFiles(String out) throws IOException {
        try (Stream<Path> files = Files.walk(folder.resolve(out))) {
            return files.filter(
                            file -> file.getParent().getFileName().toString().startsWith("phase-"))
                    .sorted()
                    .toList();
        }
    }

    private void assertSameAsUnbroken(String out) throws Exception {
        Run run = new Run(folder.resolve(out), "");
        for (String table :
                List.of("coefficients", "predictions", "accuracy", "correlations", "resamples", "reliability")) {
            assertThat(run.rows(table)).as(table).isNotEmpty().isEqualTo(unbroken.rows(table));
        }
        assertThat(run.folder().resolve("calibrated.yaml"))
                .hasSameBinaryContentAs(unbroken.folder().resolve("calibrated.yaml"));
    }
}
