package org.torsa.jobs.io.results;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.io.FilenameUtils;
import org.torsa.jobs.io.storage.Location;

/**
 * How Torsa's own files begin. It stands in for a checksum where the manifest has none: for the log and the report,
 * which change after it, and for all the files of Torsa 0.1.0.
 */
final class Beginnings {
    private static final int BYTES = 4096;
    private static final Map<String, Pattern> BY_EXTENSION = Map.of(
            "log", Pattern.compile("\\d{4}-\\d\\d-\\d\\dT[\\d:]{8},\\d{3} [A-Z]+ "),
            "html", Pattern.compile("(?s)<!DOCTYPE html>.*<title>Torsa report</title>"),
            "csv", Pattern.compile("case_id,model,moment_knm,torque_knm,shear_kn,(mode|twist_rad_per_m),"),
            "svg", Pattern.compile("<svg xmlns=[^>]*'Liberation Sans'[^>]*role=\"img\">"),
            // With a second key, such as kind, the user has made a study of it.
            "yaml", Pattern.compile("(?s)case:(?!.*\\n\\w)"));

    private Beginnings() {}

    /** True also for an empty file, which has nothing to lose, and for a type that has no telling beginning. */
    static boolean fit(Location file) throws IOException {
        Pattern beginning = BY_EXTENSION.get(FilenameUtils.getExtension(file.name()));
        if (beginning == null) {
            return true;
        }
        try (InputStream in = file.open()) {
            String head = new String(in.readNBytes(BYTES), StandardCharsets.UTF_8);
            return head.isEmpty() || beginning.matcher(head).lookingAt();
        }
    }
}
