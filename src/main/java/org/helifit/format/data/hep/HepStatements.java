package org.helifit.format.data.hep;

import java.util.ArrayList;
import java.util.List;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.hepdata.HepTable;
import org.helifit.format.hepdata.Variable;
import org.helifit.process.reading.ForeignProcesses;
import org.helifit.process.reading.Reactions;
import org.helifit.process.reading.Readings;
import org.helifit.process.reading.Statement;
import org.helifit.process.reading.Statements;
import org.helifit.process.reading.Subject;
import org.jspecify.annotations.Nullable;

/** Collects what a HEPData table says of one of its variables. */
final class HepStatements {
  private HepStatements() {}

  static Reactions reactions(HepTable table, Variable variable) {
    return Reactions.of(
        variable.qualifiers().stream().map(Variable.Qualifier::value).toList(),
        table.about().reactions());
  }

  /**
   * Its name and qualifiers, the names of the variables that tell where it is measured, and the
   * table's keywords and description.
   */
  static Statements of(HepTable table, Variable variable, DataSource source) {
    List<Statement> said = new ArrayList<>(List.of(Statement.heading(variable.name())));
    variable
        .qualifiers()
        .forEach(qualifier -> said.add(Statement.property(qualifier.name(), qualifier.value())));
    table.independent().forEach(other -> said.add(Statement.heading(other.name())));
    for (Variable other : table.dependent()) {
      if (!ForeignProcesses.isSpinAsymmetry(other.name())
          && Subject.named(other.name()).observable() == null) {
        said.add(Statement.heading(other.name()));
      }
    }
    HepTable.About about = table.about();
    if (!about.energies().isEmpty()) {
      said.add(Statement.energies(about.energies()));
    }
    said.add(Statement.prose(about.description()));
    said.add(Statement.prose(about.name()));
    return source.statements(said, about.reactions());
  }

  /** Why a variable of which this is said cannot be fitted, or null. */
  static @Nullable String obstacle(Subject subject, Statements said) {
    String foreign = ForeignProcesses.obstacle(subject, said, doubt -> {});
    return foreign != null ? foreign : Readings.of(subject).obstacle(subject, said);
  }
}
