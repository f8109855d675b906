/** Finds the measurements among the variables of HEPData's tables. */
package org.helifit.format.data.hep;
