/** Measured points, their cuts, and their errors, which sets may share by name. */
package org.helifit.measurement;
