package org.torsa.jobs.io.results;

import com.fasterxml.jackson.databind.ObjectMapper;

/** The one mapper of the JSON that results hold. */
public final class Json {
    public static final ObjectMapper MAPPER = new ObjectMapper();

    private Json() {}
}
