package org.helifit.process;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Predicate;

/** The processes that helifit knows, and what they say of a probe of any of them. */
public final class Processes {
  static final Dis DIS = new Dis();
  static final Sidis SIDIS = new Sidis();

  /** helifit's own, in the order of the output, and then any that the class path offers. */
  public static final List<Process<?>> ALL = all();

  private Processes() {}

  private static List<Process<?>> all() {
    List<Process<?>> all =
        new ArrayList<>(
            List.of(
                DIS,
                SIDIS,
                new Jets(),
                new Dijets(),
                new NeutralPions(),
                new WBosons(),
                new MomentData()));
    for (Process<?> offered : ServiceLoader.load(Process.class, Process.class.getClassLoader())) {
      all.add(offered);
    }
    return List.copyOf(all);
  }

  public static Optional<Process<?>> labelled(String label) {
    return ALL.stream().filter(process -> process.label().equals(label)).findFirst();
  }

  /** The process with this record of kinematics; a probe's {@link Probe#process} may return it. */
  public static Process<?> of(Class<? extends Probe> kinematics) {
    return ALL.stream()
        .filter(process -> process.kinematics() == kinematics)
        .findFirst()
        .orElseThrow();
  }

  /** The processes that some of these probes belong to, in the order of {@link #ALL}. */
  public static List<Process<?>> among(List<Probe> probes) {
    return ALL.stream()
        .filter(process -> probes.stream().anyMatch(process.kinematics()::isInstance))
        .toList();
  }

  /** The probe's cells by the names of their columns, without the empty ones. */
  public static Map<String, Object> cells(Probe probe) {
    return cells(probe.process(), probe);
  }

  private static <K extends Probe> Map<String, Object> cells(Process<K> process, Probe probe) {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (Column<K> column : process.columns()) {
      cells.compute(column.name(), (name, none) -> column.cell().apply(process.own(probe)));
    }
    return cells;
  }

  /** The columns that these probes need beyond the given ones. */
  public static List<String> columnsBeyond(List<String> given, List<Probe> probes) {
    return columnsBeyond(given, probes, column -> true);
  }

  /** The same, among the columns that are wanted. */
  public static List<String> columnsBeyond(
      List<String> given, List<Probe> probes, Predicate<Column<?>> wanted) {
    return among(probes).stream()
        .flatMap(process -> process.columns().stream())
        .filter(wanted)
        .map(Column::name)
        .filter(name -> !given.contains(name))
        .distinct()
        .toList();
  }

  /** As {@link Process#fragmentation}. */
  public static Optional<Hadron.Species> fragmentation(Probe probe) {
    return fragmentation(probe.process(), probe);
  }

  private static <K extends Probe> Optional<Hadron.Species> fragmentation(
      Process<K> process, Probe probe) {
    return process.fragmentation(process.own(probe));
  }
}
