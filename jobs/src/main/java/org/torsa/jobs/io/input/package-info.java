/** What every reader of users' files shares: encodings, numbers, names, and the error that points at a mistake. */
package org.torsa.jobs.io.input;
