package org.helifit.format.data.commondata;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.helifit.error.InputException;
import org.helifit.format.data.source.DataSource;
import org.helifit.format.data.source.Declined;
import org.helifit.format.data.source.Findings;
import org.helifit.format.table.DecodedText;
import org.helifit.format.table.Documents;
import org.helifit.format.table.Folder;
import org.helifit.format.table.Node;
import org.helifit.format.table.Numbers;
import org.helifit.measurement.DataSet;
import org.helifit.process.Observable;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.ForeignProcesses;
import org.helifit.process.reading.Heading;
import org.helifit.process.reading.Readings;
import org.helifit.process.reading.Statement;
import org.helifit.process.reading.Statements;
import org.helifit.process.reading.Subject;

/** Reads the observables that a metadata.yaml lists. */
public record Commondata(DataSource source, Findings findings, Folder folder, String path) {
  public static final String METADATA = "metadata.yaml";

  /** The lepton and the target, as in E155_NC_9GEV_EP. */
  private static final Pattern TARGET = Pattern.compile("_(?:E|MU)(P|N|D|HE3)(?=_|$)");

  /** The parts of a set's name that give its energy and its current, as in E155_NC_9GEV_EP. */
  private static final Pattern ENERGY = Pattern.compile("_(\\d+(?:P\\d+)?)GEV(?=_|$)");

  private static final Pattern CURRENT = Pattern.compile("^[^_]+_([NC]C)_");

  public static boolean claims(DecodedText text) {
    return text.content().contains("implemented_observables");
  }

  public void read(DecodedText text) {
    Node metadata = document(text);
    for (Node observable : metadata.get("implemented_observables").elements()) {
      String setName = metadata.get("setname").text();
      String name = observable.get("observable_name").text();
      String id = (setName.isEmpty() ? folder.name() : setName) + "_" + name;
      if (findings.wants(id, name, setName)) {
        try {
          List<DataSet> sets = read(metadata, observable, id);
          findings.pending.add(() -> sets);
        } catch (Declined e) {
          findings.declined.add(e);
        }
      }
    }
  }

  private List<DataSet> read(Node metadata, Node observable, String id) throws Declined {
    Statements said = statements(metadata, observable, id);
    Subject subject = subject(observable, id, said);
    Node central = open(observable.get("data_central")).get("data_central");
    List<Node> values = central.elements();
    if (observable.has("ndata")
        && Numbers.valueOf(observable.get("ndata").text()) != values.size()) {
      throw InputException.at(
          central.file(),
          central.line(),
          "%s values, but ndata is %s; get the folder again"
              .formatted(values.size(), observable.get("ndata").text()));
    }
    CommondataTable table = new CommondataTable(central, id, source, findings);
    table.add(Field.EXPERIMENT, metadata.get("nnpdf_metadata").get("experiment").text());
    table.add(
        Field.REFERENCE,
        Stream.of("arXiv", "iNSPIRE", "hepdata")
            .map(site -> metadata.get(site).get("url").text())
            .filter(url -> !url.isEmpty())
            .findFirst()
            .orElse(""));
    Node kinematics = observable.get("kinematics");
    table.addKinematics(kinematics.get("variables"), open(kinematics.get("file")));
    for (Node file : observable.get("data_uncertainties").elements()) {
      table.addErrors(open(file));
    }
    String place = observable.file() + ":" + observable.line();
    if (observable.get("data_uncertainties").elements().isEmpty()) {
      throw new Declined(
          place,
          id + " has no errors; list the files of one of its variants under data_uncertainties");
    }
    if (observable.has("variants")) {
      findings.note(place, "read " + id + " without any of its variants");
    }
    String factor = observable.get("theory").get("conversion_factor").text();
    if (!factor.isEmpty() && Numbers.valueOf(factor) != 1) {
      findings.warn(
          place,
          "%s is read as published; the conversion_factor %s of its theory is not applied"
              .formatted(id, factor));
    }
    return table.sets(subject, said);
  }

  private Statements statements(Node metadata, Node observable, String id) {
    List<Statement> said = new ArrayList<>();
    said.add(Statement.property("process_type", observable.get("process_type").text()));
    said.add(
        Statement.property(
            "observable", observable.get("observable_name").text().replace('-', ' ')));
    said.add(
        Statement.property(
            "nnpdf31_process", metadata.get("nnpdf_metadata").get("nnpdf31_process").text()));
    observable
        .get("kinematics")
        .get("variables")
        .keys()
        .forEach(name -> said.add(Statement.heading(name)));
    CURRENT
        .matcher(id)
        .results()
        .forEach(current -> said.add(Statement.property("current", current.group(1))));
    // For a fixed target the name gives only a rough energy.
    if (!TARGET.matcher(id).find()) {
      ENERGY
          .matcher(id)
          .results()
          .forEach(
              energy -> said.add(Statement.energies(List.of(energy.group(1).replace('P', '.')))));
    }
    said.add(0, Statement.property("setname", metadata.get("setname").text()));
    said.add(Statement.prose(observable.get("observable").get("description").text()));
    return source.statements(said, List.of());
  }

  private Subject subject(Node observable, String id, Statements said) throws Declined {
    String place = observable.file() + ":" + observable.line();
    String process = observable.get("process_type").text();
    String name = observable.get("observable_name").text();
    Subject known =
        Readings.all().stream()
            .map(reading -> reading.inCommondata(process, name))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    String foreign =
        known != null && Readings.claiming(known, said) != null
            ? null
            : ForeignProcesses.obstacle(known == null ? Subject.UNKNOWN : known, said, doubt -> {});
    if (foreign != null) {
      throw new Declined(place, id + " is of " + foreign);
    }
    if (known == null) {
      throw new Declined(
          place,
          "%s is %s of the process %s, for which there is no prediction"
              .formatted(id, name, process));
    }
    Observable asked = source.subject.observable();
    if (known.observable() == null
        && (asked == null
            || !asked.isAsymmetry()
            || Readings.of(source.subject) != Readings.of(known))) {
      throw new Declined(
          place,
          "%s does not say which asymmetry its %s is; %s, or whichever it is"
              .formatted(id, name, source.remedy("observable = Apar")));
    }
    String unit = observable.get("observable").get("units").text();
    if (!Heading.isNaturalUnit(Heading.of(unit).key())) {
      throw new Declined(place, Heading.badUnit(name + " [" + unit + "]"));
    }
    Matcher target = TARGET.matcher(id);
    return known.or(Subject.labelled(target.find() ? Subject.target(target.group(1)) : null, ""));
  }

  private Node open(Node name) {
    String found = folder.beside(path, name.text());
    if (found == null || name.text().isEmpty()) {
      throw InputException.at(
          name.file(),
          name.line(),
          "the file "
              + DecodedText.quote(name.text())
              + " is not beside it; give the whole folder of the set");
    }
    return document(DecodedText.decode(folder.content(found), source.encoding));
  }

  private static Node document(DecodedText text) {
    List<Node> documents = Documents.yaml(text);
    if (documents.size() != 1) {
      throw InputException.at(text.file(), 1, "expected one YAML document; get the folder again");
    }
    return documents.get(0);
  }
}
