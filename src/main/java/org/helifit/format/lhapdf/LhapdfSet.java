package org.helifit.format.lhapdf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.helifit.collinear.PartonSet;
import org.helifit.error.InputException;

/**
 * An LHAPDF6 set on disk. Opening it reads grids only to judge a member 0 that is called a replica.
 * Each call for a member reads its file anew, so keep the result. Thread-safe. Any fault of the
 * files is an {@link InputException}.
 */
public final class LhapdfSet {
  private final SetFolder folder;
  private final Metadata info;
  private final List<Integer> members;
  private final boolean memberZeroIsMean;
  private final List<Integer> replicas;

  private LhapdfSet(SetFolder folder) {
    this.folder = folder;
    info = LineReader.read(folder.info(), Metadata::info);
    members = folder.members();
    if (members.isEmpty()) {
      throw new InputException(
          folder.member(0) + " is missing, as is every other member; install the whole set");
    }
    memberZeroIsMean =
        members.contains(0) && (pdfType(0, "central").equals("central") || holdsMean());
    replicas = members.stream().filter(this::isReplica).toList();
  }

  /** Opens a set's folder, or a set by its name in LHAPDF_DATA_PATH or else LHAPATH. */
  public static LhapdfSet open(String nameOrFolder) {
    return open(nameOrFolder, System.getenv());
  }

  /** As {@link #open(String)}, with the given environment variables. */
  public static LhapdfSet open(String nameOrFolder, Map<String, String> environment) {
    return new LhapdfSet(SetFolder.find(nameOrFolder, environment));
  }

  public String name() {
    return folder.name();
  }

  /** The members that have a file, whatever NumMembers says; rising and never empty. */
  public List<Integer> members() {
    return members;
  }

  /** The entry Particle as written, such as 2212, 211 or h+; empty if there is none. */
  public String particle() {
    return info.text("Particle", "");
  }

  /** The entry ErrorType in lower case, such as replicas or hessian; empty if there is none. */
  public String errorType() {
    return info.word("ErrorType", "");
  }

  /** Whether there are replicas to draw from; not so if only a central member is present. */
  public boolean isMonteCarlo() {
    return !replicas.isEmpty();
  }

  /** Whether member 0 is present and is the mean or best fit, by its PdfType or its values. */
  public boolean memberZeroIsMean() {
    return memberZeroIsMean;
  }

  /** The Monte Carlo replicas: neither a central member 0 nor variations of parameters. */
  public List<Integer> replicaMembers() {
    return replicas;
  }

  /** The entry OrderQCD, where 1 is NLO; NaN if there is none. */
  public double order() {
    return GridNumbers.parse(info.text("OrderQCD", ""));
  }

  /** How many members NumMembers promises beyond those present. Sets often miscount by one. */
  public int missingMembers() {
    double missing = GridNumbers.parse(info.text("NumMembers", "")) - members.size();
    return missing > 1 ? (int) missing : 0;
  }

  /** Whether the set gives only q + qbar of a light flavour, which is then split evenly. */
  public boolean hasOnlyQuarkSums() {
    return MemberFile.read(file(members.get(0)), info).subgrids().get(0).onlySums();
  }

  private boolean holdsMean() {
    List<Integer> others =
        members.stream().filter(member -> member > 0 && isReplica(member)).toList();
    try {
      return MemberZero.isMean(
          this::member, others, missingMembers() == 0, info.text("SetDesc", ""));
    } catch (InputException e) {
      // A damaged member is reported where it is used.
      return false;
    }
  }

  /** The .info and the .dat file on which a member depends. */
  public List<Path> files(int member) {
    return List.of(folder.info(), file(member));
  }

  public PartonSet member(int member) {
    MemberFile contents = MemberFile.read(file(member), info);
    return new GridSet(label("member " + member), contents, Couplings.of(contents.metadata()));
  }

  /** The knot-by-knot average of the replicas, or member 0 if there are none. */
  public PartonSet mean() {
    if (replicas.isEmpty()) {
      return member(0);
    }
    MemberFile first = MemberFile.read(file(replicas.get(0)), info);
    List<Subgrid> sum = new ArrayList<>(first.subgrids().stream().map(Subgrid::zero).toList());
    List<DoubleUnaryOperator> couplings = new ArrayList<>();
    for (int member : replicas) {
      MemberFile replica = couplings.isEmpty() ? first : MemberFile.read(file(member), info);
      addShare(sum, replica.subgrids(), member);
      couplings.add(Couplings.of(replica.metadata()));
    }
    return new GridSet(
        label("mean of " + replicas.size() + " replicas"),
        new MemberFile(first.metadata(), List.copyOf(sum)),
        q2 ->
            couplings.stream().mapToDouble(one -> one.applyAsDouble(q2)).reduce(0, Double::sum)
                / replicas.size());
  }

  private void addShare(List<Subgrid> sum, List<Subgrid> subgrids, int member) {
    for (int i = 0; i < sum.size(); i++) {
      if (subgrids.size() != sum.size() || !subgrids.get(i).hasLayoutOf(sum.get(i))) {
        throw new InputException(
            "%s: its knots or partons differ from those of member %s, so the members cannot be averaged; choose one member"
                .formatted(file(member), replicas.get(0)));
      }
      sum.set(i, sum.get(i).plus(1.0 / replicas.size(), subgrids.get(i)));
    }
  }

  /** With an error type such as replicas+as, the last members vary a parameter instead. */
  private boolean isReplica(int member) {
    if (!errorType().startsWith("replicas")) {
      return false;
    }
    if (member == 0) {
      return !memberZeroIsMean;
    }
    return !errorType().contains("+") || pdfType(member, "replica").equals("replica");
  }

  private String pdfType(int member, String fallback) {
    return info.overriddenBy(LineReader.read(file(member), Metadata::header))
        .word("PdfType", fallback);
  }

  private String label(String part) {
    return "LHAPDF set " + name() + " (" + part + ")";
  }

  private Path file(int member) {
    if (!members.contains(member)) {
      throw new InputException(
          "LHAPDF set %s has no member %s: %s holds %s, numbered from %s to %s"
              .formatted(
                  name(),
                  member,
                  folder.folder(),
                  members.size(),
                  members.get(0),
                  members.get(members.size() - 1)));
    }
    return folder.member(member);
  }
}
