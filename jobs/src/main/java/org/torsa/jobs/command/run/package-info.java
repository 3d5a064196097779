/** From a study file to a complete results folder, whatever the kind of study. */
package org.torsa.jobs.command.run;
