/**
 * What the names and remarks of a table mean, and how each process turns a row into its kinematics.
 * The layouts of files are the business of {@code format}, which names no process.
 */
package org.helifit.process.reading;
