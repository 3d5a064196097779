/** What each command does, apart from its flags. */
package org.torsa.jobs.command;
