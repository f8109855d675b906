/** An entry of the card's {@code data.sets}, and what turns up while its files are read. */
package org.helifit.format.data.source;
