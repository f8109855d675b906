package org.helifit.format.hepdata;

import java.util.Map;
import org.helifit.format.table.Numbers;

/**
 * A cell of a HEPData table. What it lacks is empty.
 *
 * @param errors by label, each a number, a percentage or two signed sides as in +0.2/-5%. A label
 *     that repeats is numbered as the site does it: sys_1, sys_2
 */
public record Entry(int line, String value, String low, String high, Map<String, String> errors) {

  /** An asymmetric error as one text; a side that is absent counts as 0. */
  public static String sides(String plus, String minus) {
    return signed(plus) + "/" + signed(minus);
  }

  private static String signed(String side) {
    if (side.isEmpty() || Numbers.isDash(side)) {
      return "+0";
    }
    return "+-\u2212".indexOf(side.charAt(0)) >= 0 ? side : "+" + side;
  }
}
