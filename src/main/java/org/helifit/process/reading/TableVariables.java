package org.helifit.process.reading;

/**
 * The variables and qualifiers of a HEPData table, in which a process looks for its kinematics.
 * What is found becomes a column of the rows that it then reads.
 */
public interface TableVariables {
  /** Takes a mean from a variable or a qualifier, or else the middle of each bin. */
  void findMean(Field field);

  /**
   * Takes an energy from a variable or a qualifier, which may give the narrow range of one beam.
   */
  void findEnergy(Field field);

  /** Takes a fraction's range from bins or a qualifier, or else its mean. */
  void findFraction(Field field, boolean needed);

  /** Takes the range of a signed quantity, or of its absolute value, from bins or a qualifier. */
  void findRange(Field field);
}
