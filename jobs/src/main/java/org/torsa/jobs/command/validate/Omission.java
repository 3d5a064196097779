package org.torsa.jobs.command.validate;

/** A row of a table of tests that the statistics leave out, and why. */
public record Omission(long caseId, String name, String reason) {}
