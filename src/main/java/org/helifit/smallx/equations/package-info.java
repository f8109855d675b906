/** The evolution equations as they are printed, and nothing of how they are solved. */
package org.helifit.smallx.equations;
