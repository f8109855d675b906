package org.helifit.format.hepdata;

import java.util.List;

/**
 * A column of a HEPData table.
 *
 * @param name with its unit, if any, in square brackets
 */
public record Variable(int line, String name, List<Qualifier> qualifiers, List<Entry> entries) {

  /** Something that holds for the whole column. Its unit ends the name or the value. */
  public record Qualifier(String name, String value) {}

  static String withUnit(String name, String unit) {
    return unit.isEmpty() ? name : name + " [" + unit + "]";
  }

  public boolean hasErrors() {
    return entries.stream().anyMatch(entry -> !entry.errors().isEmpty());
  }
}
