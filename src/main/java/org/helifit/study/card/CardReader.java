package org.helifit.study.card;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigValue;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.helifit.allx.InputShapes;
import org.helifit.collinear.Charm;
import org.helifit.format.data.BuiltinRevision;
import org.helifit.format.data.source.DataSource;
import org.helifit.measurement.Cuts;
import org.helifit.model.Quantity;
import org.helifit.numerics.Range;
import org.helifit.process.ColliderSettings;
import org.helifit.process.Hadron;
import org.helifit.process.KinematicCuts;
import org.helifit.process.NuclearModel;
import org.helifit.process.Observable;
import org.helifit.process.Target;
import org.helifit.smallx.equations.Coupling;
import org.helifit.smallx.equations.Kernel;
import org.helifit.smallx.equations.Variables;
import org.helifit.smallx.solver.EvolutionSettings;
import org.helifit.smallx.solver.Scheme;
import org.helifit.statistics.AnalysisSettings;
import org.helifit.study.card.CardBlock.Rule;
import org.jspecify.annotations.Nullable;

/** Reads the settings of one fit. The default card says which keys each block may have. */
final class CardReader {

  private static final String COLLIDER = "collider";
  private static final String NONE = "none";

  /** In GeV^2; below it lie target-mass and higher-twist terms. */
  private static final double USUAL_MIN_W2 = 10;

  private final Map<String, String> recorded = new LinkedHashMap<>();
  private final Config config;
  private final CardBlock top;

  private CardReader(Config config) {
    this.config = Shorthands.expanded(config);
    top = new CardBlock(this.config.root(), "", recorded);
  }

  static RunCard read(Config config) {
    return new CardReader(config).read();
  }

  private RunCard read() {
    top.allow(DefaultCard.CONFIG.root().keySet());
    ModelKind kind = top.choice("model", List.of(ModelKind.values()), ModelKind::label);
    EvolutionSettings evolution = evolution(block("evolution"));
    RunCard.DataBlock data = data(block("data"), kind, evolution.x0());
    CollinearBlock collinear = collinear(block("collinear"));
    ModelCard model =
        new ModelCard(
            kind,
            evolution,
            FitReader.quadraticTerms(block("fit"), kind),
            AllXReader.shapes(block("dglap")),
            AllXReader.overlap(block("overlap"), kind, evolution),
            AllXReader.handover(block("overlap"), block("analysis"), kind, evolution));
    TheoryErrorReader errors = new TheoryErrorReader(block(TheoryErrorReader.KEY));
    RunCard.AllXBlocks allX =
        AllXReader.blocks(
            block("dglap"), top.section("jets", JetsReader.KEYS), errors.leptonErrors(), kind);
    List<Variation> variations =
        new ArrayList<>(
            errors.builtIn(
                new PredictionCard(allX.evolution(), collinear, data.nuclei(), allX.processes())));
    variations.addAll(errors.named(this::varied));
    RunCard.DglapBlock reference = dglap(block("dglap"));
    AnalysisSettings analysis = analysis(block("analysis"), model);
    return new RunCard(
        model,
        allX,
        data,
        collinear,
        new FitReader(model, analysis).read(block("fit")),
        kind.hasDglap() ? variations : List.of(),
        analysis,
        reference,
        collider(block(COLLIDER)),
        pseudodata(block("pseudodata")),
        closure(block("closure")),
        forecast(block("forecast"), kind),
        engine(block("engine")),
        new Settings(recorded));
  }

  private TheoryErrorReader.Varied varied(Config overrides) {
    RunCard card =
        read(
            overrides
                .withFallback(config)
                .withValue(TheoryErrorReader.KEY + ".variations", ConfigFactory.empty().root()));
    return new TheoryErrorReader.Varied(card.settings(), card.prediction());
  }

  private CardBlock block(String name) {
    return top.section(name, DefaultCard.keysOf(name));
  }

  private static EvolutionSettings evolution(CardBlock block) {
    Kernel kernel = block.choice("kernel", Kernel.ALL, Kernel::name);
    boolean lattice =
        block.choice("scheme", List.of("lattice", "continuum"), word -> word).equals("lattice");
    double step = block.number("step", Rule.FRACTION);
    double x0 = block.number("x0", Rule.BJORKEN);
    double lambda =
        block.number(
            "lambda", new Rule(value -> value >= 1e-3 && value <= 1e3, "between 0.001 and 1000"));
    double lambdaQcd = block.number("lambda-qcd", Rule.POSITIVE);
    Coupling coupling =
        block.is("coupling", "running")
            ? Coupling.Running.of(lambda, lambdaQcd)
            : new Coupling.Fixed(block.number("coupling", Rule.FRACTION));
    if (lambdaQcd >= lambda) {
      throw block.error(
          "(Lambda_QCD = %s) must be below evolution.lambda (%s), or the coupling meets its Landau pole"
              .formatted(Settings.spell(lambdaQcd), Settings.spell(lambda)),
          "lambda-qcd",
          "lambda");
    }
    if (coupling.at(0) > 4 * Math.PI) {
      throw block.error(
          "("
              + Settings.spell(lambdaQcd)
              + ") is so near evolution.lambda ("
              + Settings.spell(lambda)
              + ") that alpha_s passes 4 pi at the cutoff; lower it, or raise evolution.lambda",
          "lambda-qcd",
          "lambda");
    }
    return new EvolutionSettings(
        kernel,
        lattice ? new Scheme.Lattice(step) : new Scheme.Continuum(),
        new Variables(x0, lambda),
        coupling);
  }

  private static RunCard.DataBlock data(CardBlock block, ModelKind kind, double x0) {
    List<DataSource> sources =
        sources(block, "sets", DataSource.BUILTINS).stream().map(DataSource::from).toList();
    if (sources.isEmpty()) {
      throw block.error("is empty; list builtin or some files", "sets");
    }
    int revision = (int) block.integer("revision", 1, BuiltinRevision.LATEST);
    List<String> exclude = block.texts("exclude");
    double minQ2 = block.number("q2-min", Rule.NOT_NEGATIVE);
    double maxQ2 =
        block.is("q2-max", NONE) ? Double.POSITIVE_INFINITY : block.number("q2-max", Rule.POSITIVE);
    double minW2 =
        block.is("w2-min", "auto")
            ? (kind.hasDglap() ? USUAL_MIN_W2 : 0)
            : block.is("w2-min", NONE) ? 0 : block.number("w2-min", Rule.NOT_NEGATIVE);
    double minPt = block.number("pt-min", Rule.NOT_NEGATIVE);
    double minMass = block.number("mass-min", Rule.NOT_NEGATIVE);
    double minHadronPt = block.number("hadron-pt-min", Rule.NOT_NEGATIVE);
    CardBlock nuclei = block.section("nuclei", "deuteron", "helium3");
    return new RunCard.DataBlock(
        sources,
        revision,
        new Cuts(
            new KinematicCuts(
                kind.hasDglap() ? 1 : x0,
                minQ2,
                maxQ2,
                minW2,
                minPt,
                minMass,
                minHadronPt,
                kind.hasDglap()),
            exclude),
        new NuclearModel(polarizations(nuclei, "deuteron"), polarizations(nuclei, "helium3")));
  }

  private static NuclearModel.Polarizations polarizations(CardBlock nuclei, String key) {
    double[] pair = nuclei.pair(key, new Rule(value -> Math.abs(value) <= 2, "between -2 and 2"));
    return new NuclearModel.Polarizations(pair[0], pair[1]);
  }

  private static List<ConfigValue> sources(CardBlock block, String key, List<String> words) {
    List<ConfigValue> entries =
        block.elements(key).stream().map(entry -> Origins.anchored(entry, words)).toList();
    block.record(key, Settings.list(entries.stream().map(CardBlock::spell).toList()));
    return entries;
  }

  private static CollinearBlock collinear(CardBlock block) {
    String pdf = partonSet(block, "pdf");
    Map<Hadron.Species, String> fragmentation = new EnumMap<>(Hadron.Species.class);
    fragmentation.put(Hadron.Species.PION, partonSet(block, "pion"));
    fragmentation.put(Hadron.Species.KAON, partonSet(block, "kaon"));
    fragmentation.put(Hadron.Species.UNIDENTIFIED, partonSet(block, "hadron"));
    CollinearBlock.Members members =
        block.is("members", "mean")
            ? CollinearBlock.Members.MEAN
            : block.is("members", "random")
                ? CollinearBlock.Members.RANDOM
                : CollinearBlock.Members.NUMBERED;
    boolean numbered = members == CollinearBlock.Members.NUMBERED;
    if (numbered && !block.text("members").matches("[-+0-9.eE]+")) {
      throw block.error("must be mean, random or a member's number", "members");
    }
    int member = numbered ? (int) block.integer("members", 0, 9999) : 0;
    String charm = block.choice("charm", List.of("auto", "massless", "massive"), word -> word);
    boolean massive = charm.equals("auto") ? pdf.equals(RunCard.BUILTIN) : charm.equals("massive");
    // The card of a stored run may be older than this key.
    List<String> insist =
        block.has("insist")
            ? block.choices("insist", List.of("pdf", "pion", "kaon", "hadron"), word -> word)
            : List.of();
    return new CollinearBlock(
        pdf, fragmentation, members, member, massive ? Charm.MASSIVE : Charm.MASSLESS, insist);
  }

  /** A folder as an absolute path; a bare name that is no folder is left for LHAPDF's search. */
  private static String partonSet(CardBlock block, String key) {
    String name = block.text(key);
    if (name.isBlank()) {
      throw block.error("is empty", key);
    }
    Path folder = Origins.resolve(block.value(key), name);
    if (!name.equals(RunCard.BUILTIN) && (name.contains("/") || Files.isDirectory(folder))) {
      block.record(key, Settings.spell(folder.toString()));
      return folder.toString();
    }
    return name;
  }

  private static AnalysisSettings analysis(CardBlock block, ModelCard model) {
    EvolutionSettings evolution = model.evolution();
    double q2 = block.number("q2", model.scales());
    double minX = block.number("x-min", Rule.BJORKEN);
    if (minX > evolution.x0() / 2) {
      throw block.error(
          "must be at most half of evolution.x0 = " + Settings.spell(evolution.x0()), "x-min");
    }
    boolean dglap = model.kind() == ModelKind.DGLAP;
    Range moments = block.range("moment-range", model.kind().fractions());
    return new AnalysisSettings(
        q2,
        dglap ? Math.min(evolution.x0() / 2, Math.max(minX, InputShapes.LEAST_X)) : minX,
        moments.lower(),
        moments.upper());
  }

  private static RunCard.@Nullable DglapBlock dglap(CardBlock block) {
    String set = block.is("set", NONE) ? null : partonSet(block, "set");
    List<Quantity> match = block.choices("match", List.of(Quantity.values()), Quantity::label);
    Range window =
        block.range("window", new Rule(x -> x >= Variables.LEAST_X && x < 1, "between 0 and 1"));
    if (set == null && !match.isEmpty()) {
      throw block.error(
          "needs a helicity set to match to; give its name or folder as dglap.set", "match");
    }
    boolean insist = block.has("insist") && block.flag("insist");
    return set == null ? null : new RunCard.DglapBlock(set, match, window, insist);
  }

  private static ColliderSettings collider(CardBlock block) {
    Range x = block.range("x-range", Rule.BJORKEN);
    Range q2 = block.range("q2-range", Rule.POSITIVE);
    Range y = block.range("y-range", Rule.FRACTION);
    Range z = block.range("z-range", Rule.FRACTION);
    int bins = (int) block.integer("bins-per-decade", 1, 50);
    double[] polarizations = block.pair("polarizations", Rule.FRACTION);
    double systematic = block.number("systematic", Rule.NOT_NEGATIVE);
    CardBlock beams = block.section("beams");
    return new ColliderSettings(
        x,
        q2,
        y,
        z,
        bins,
        polarizations[0],
        polarizations[1],
        systematic,
        beams.keys().stream().map(name -> beam(beams, name)).toList());
  }

  private static ColliderSettings.Beam beam(CardBlock beams, String name) {
    CardBlock beam =
        beams.section(name, "observable", "target", "energies", "luminosity", "hadrons");
    Observable observable =
        beam.has("observable")
            ? beam.choice(
                "observable",
                List.of(Observable.A_PARALLEL, Observable.G1_GAMMA_Z),
                Observable::label)
            : Observable.A_PARALLEL;
    Target target = beam.choice("target", List.of(Target.values()), Target::label);
    double[] energies = Arrays.stream(beam.numbers("energies", Rule.POSITIVE)).distinct().toArray();
    double luminosity = beam.number("luminosity", Rule.POSITIVE);
    List<Hadron> hadrons =
        beam.has("hadrons")
            ? beam.choices("hadrons", List.of(Hadron.values()), Hadron::label)
            : List.of();
    if (observable == Observable.G1_GAMMA_Z && !hadrons.isEmpty()) {
      throw beam.error("cannot go with g1gZ, which is inclusive", "hadrons");
    }
    return new ColliderSettings.Beam(name, observable, target, energies, luminosity, hadrons);
  }

  private static RunCard.@Nullable PseudodataBlock pseudodata(CardBlock block) {
    String from = block.text("from");
    RunCard.Scenario scenario =
        block.choice("replicas", List.of(RunCard.Scenario.values()), CardBlock::label);
    boolean noise = block.flag("noise");
    return from.equals(NONE) ? null : new RunCard.PseudodataBlock(from, scenario, noise);
  }

  private static RunCard.ClosureBlock closure(CardBlock block) {
    int fits = (int) block.integer("fits", 0, 1_000_000);
    String truth = block.text("truth");
    return new RunCard.ClosureBlock(
        fits,
        truth.equals("prior") ? null : truth,
        (int) block.integer("replicas", 1, 100_000),
        block.number("error-scale", Rule.POSITIVE));
  }

  private static RunCard.ForecastBlock forecast(CardBlock block, ModelKind kind) {
    List<ConfigValue> entries =
        new ArrayList<>(
            sources(
                block,
                "candidates",
                Stream.concat(Stream.of(COLLIDER), DataSource.BUILTINS.stream()).toList()));
    boolean collider = entries.removeIf(entry -> COLLIDER.equals(entry.unwrapped()));
    boolean wanted = collider || !entries.isEmpty();
    return new RunCard.ForecastBlock(
        collider,
        entries.stream().map(DataSource::from).toList(),
        block.number("x", wanted ? kind.fractions() : Rule.BJORKEN));
  }

  private static RunCard.EngineBlock engine(CardBlock block) {
    return new RunCard.EngineBlock(
        block.duration("task-timeout"), (int) block.integer("attempts", 1, 20));
  }
}
