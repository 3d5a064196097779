package org.torsa.jobs.compute.phases;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.ObjectReader;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.apache.commons.codec.digest.DigestUtils;
import org.torsa.jobs.io.results.Json;
import org.torsa.jobs.io.storage.Location;

/**
 * The finished pieces of one phase, in a folder. A piece is a line: a seal, its number, and its result as JSON. The seal
 * is a digest of the rest and of the owner, so a line that is cut short, damaged or another's counts as not done.
 *
 * @param owner a text that differs wherever the pieces might
 */
record SavedPieces<R>(Location folder, String owner, Class<R> type) {
    /** By their numbers. */
    Map<Integer, R> read() throws IOException {
        // Jackson also writes what a method such as isOk() derives from the fields.
        ObjectReader json = Json.MAPPER.readerFor(type).without(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);
        Map<Integer, R> pieces = new HashMap<>();
        for (String name : folder.list()) {
            try (BufferedReader lines =
                    new BufferedReader(new InputStreamReader(folder.child(name).open(), UTF_8))) {
                for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                    String[] parts = line.split(" ", 3);
                    if (parts.length == 3 && parts[0].equals(seal(parts[1] + " " + parts[2]))) {
                        pieces.put(Integer.valueOf(parts[1]), json.readValue(parts[2]));
                    }
                }
            }
        }
        return pieces;
    }

    /** Writes a new file, so that a stop cannot harm an earlier one. */
    void add(Map<Integer, R> pieces) throws IOException {
        Location file = folder.child(UUID.randomUUID().toString());
        try (Writer lines = new BufferedWriter(new OutputStreamWriter(file.create(), UTF_8))) {
            for (Map.Entry<Integer, R> piece : pieces.entrySet()) {
                String content = piece.getKey() + " " + Json.MAPPER.writeValueAsString(piece.getValue());
                lines.write(seal(content) + " " + content + "\n");
            }
        }
    }

    private String seal(String content) {
        return DigestUtils.sha256Hex(owner + "\n" + content);
    }
}
