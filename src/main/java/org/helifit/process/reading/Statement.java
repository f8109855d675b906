package org.helifit.process.reading;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.helifit.error.Quotes;

/**
 * Something that a table says of itself in words.
 *
 * @param name that of a column, a qualifier or a key; empty for prose
 * @param value empty for the heading of a column
 */
public record Statement(Kind kind, String name, String value) {
  /** Parts the alternatives of a value, as HEPData does with the keywords of a table. */
  public static final String OR = " | ";

  /** Longer texts are cut, so that no pattern takes long. */
  private static final int LONGEST = 2000;

  private static final Pattern MARKS = Pattern.compile("[$^{}]");
  private static final Pattern SPACES = Pattern.compile("[\\\\_~\\s]+");

  /** How firmly a statement holds. */
  public enum Kind {
    /** A heading, a qualifier, a keyword or a label: it holds for the points. */
    PROPERTY,
    /** A title, a comment or a description, which may also speak of other measurements. */
    PROSE,
    /** The name of a file or a set, which is only a hint. */
    NAME
  }

  public Statement {
    name = shortened(name);
    value = shortened(value);
  }

  private static String shortened(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST));
  }

  public static Statement heading(String name) {
    return new Statement(Kind.PROPERTY, name, "");
  }

  public static Statement property(String name, String value) {
    return new Statement(Kind.PROPERTY, name, value);
  }

  /** The centre-of-mass energies in GeV of which the table's is one. */
  public static Statement energies(List<String> values) {
    return property("sqrt(s)", String.join(OR, values));
  }

  public static Statement prose(String text) {
    return new Statement(Kind.PROSE, "", text);
  }

  public static Statement name(String text) {
    return new Statement(Kind.NAME, "", text);
  }

  public boolean isProperty() {
    return kind == Kind.PROPERTY;
  }

  /** Whether it is a property that is named after this field. */
  public boolean isOf(Field field) {
    return field.equals(Field.named(name));
  }

  List<String> alternatives() {
    return isProperty() && value.contains(OR)
        ? List.of(value.split(Pattern.quote(OR), -1))
        : List.of(value);
  }

  /** A text in lower case and without LaTeX's marks, in which words can be looked for. */
  static String words(String text) {
    String lower =
        text.toLowerCase(Locale.ROOT)
            .replace("\u03c0", " pi")
            .replace('\u2070', '0')
            .replace('\u207a', '+')
            .replace('\u207b', '-')
            .replace('\u2212', '-')
            .replace("\u221a", "sqrt");
    return SPACES.matcher(MARKS.matcher(lower).replaceAll("")).replaceAll(" ");
  }

  /** The statement in quotes, for messages. */
  public String quoted() {
    return Quotes.of(name.isEmpty() || value.isEmpty() ? name + value : name + ": " + value);
  }
}
