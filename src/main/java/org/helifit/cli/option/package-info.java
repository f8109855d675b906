/** The groups of options that several commands share. */
package org.helifit.cli.option;
