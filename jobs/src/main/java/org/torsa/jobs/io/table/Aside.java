package org.torsa.jobs.io.table;

import java.util.List;

/**
 * A row of a file that is no part of its table, such as a title.
 *
 * @param place its file and its line, as a message names them
 */
public record Aside(String place, List<String> cells) {}
