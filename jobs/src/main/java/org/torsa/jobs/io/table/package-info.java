/**
 * Users' tables, in delimited text or xlsx. {@link TableReader} finds the header and gives a row at a time; what a column
 * means is for its caller to say.
 */
package org.torsa.jobs.io.table;
