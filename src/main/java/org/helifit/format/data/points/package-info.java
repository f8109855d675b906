/** From rows of cells with known columns to checked points. Every format ends here. */
package org.helifit.format.data.points;
