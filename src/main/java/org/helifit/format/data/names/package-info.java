/** What the names of columns and variables mean. */
package org.helifit.format.data.names;
