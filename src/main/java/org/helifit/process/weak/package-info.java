/** W bosons in collisions of a polarized proton with an unpolarized one, at LO. */
package org.helifit.process.weak;
