/** Results and messages as text for a terminal. */
package org.helifit.cli.output;
