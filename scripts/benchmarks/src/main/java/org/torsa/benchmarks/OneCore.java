package org.torsa.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Holds every thread of this JVM to one core until it is released, the compiler and the collector too. Linux only. */
final class OneCore {
    private static final Path STATUS = Path.of("/proc/self/status");
    private static final String ALLOWED = "Cpus_allowed_list:";

    private final String coresBefore;

    private OneCore(String coresBefore) {
        this.coresBefore = coresBefore;
    }

    static boolean isPossible() {
        return Files.exists(STATUS);
    }

    static OneCore hold() throws IOException, InterruptedException {
        String cores = Files.readAllLines(STATUS).stream()
                .filter(line -> line.startsWith(ALLOWED))
                .map(line -> line.substring(ALLOWED.length()).strip())
                .findFirst()
                .orElseThrow();
        allow(cores.replaceFirst("\\D.*", ""));
        return new OneCore(cores);
    }

    void release() throws IOException, InterruptedException {
        allow(coresBefore);
    }

    private static void allow(String cores) throws IOException, InterruptedException {
        String self = Long.toString(ProcessHandle.current().pid());
        Command.run(List.of("taskset", "--all-tasks", "--cpu-list", "--pid", cores, self));
    }
}
