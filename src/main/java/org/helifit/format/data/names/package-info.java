/** What the names of errors mean. */
package org.helifit.format.data.names;
