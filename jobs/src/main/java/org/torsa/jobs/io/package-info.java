/** Users' files in, and results out. */
package org.torsa.jobs.io;
