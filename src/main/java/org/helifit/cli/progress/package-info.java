/** Displays of a running campaign on standard error. */
package org.helifit.cli.progress;
