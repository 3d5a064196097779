package org.torsa.jobs.command.watch;

import org.jspecify.annotations.Nullable;

/**
 * The ticket of one arrival of a file in the inbox.
 *
 * @param stamp the file's, as it was taken
 * @param copy what was taken; none if the file was refused
 * @param remark why it was refused, or else a warning
 */
record Drop(
        long id,
        String file,
        String stamp,
        @Nullable Copy copy,
        @Nullable String remark) {
    /**
     * The content of a drop.
     *
     * @param repeats the drop before it of the same name, if that had the same content
     */
    record Copy(long bytes, String sha256, @Nullable Long repeats) {}
}
