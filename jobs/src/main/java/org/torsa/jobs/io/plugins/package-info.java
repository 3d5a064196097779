/** Users' own models in Java, from the jars on the class path. */
package org.torsa.jobs.io.plugins;
