/**
 * Runs what is dropped into an inbox.
 *
 * <p>{@code Intake} copies each file once it is at rest and writes a numbered ticket for it. Every start goes through
 * all the tickets, so each step of {@code DropRunner} bears repeating. The state holds no path of its own root, and
 * can be moved with it.
 */
package org.torsa.jobs.command.watch;
