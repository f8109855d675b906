package org.helifit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Helifit.class.getProtectionDomain().getCodeSource().getLocation());
  private static final List<String> LAYERS =
      Stream.of(
              ".error..",
              ".numerics..",
              ".collinear..",
              ".model..",
              ".smallx..",
              ".allx..",
              ".process..",
              ".measurement..",
              ".inference..",
              ".statistics..",
              ".format..",
              ".study..",
              ".store..",
              ".engine..",
              ".report..",
              ".monitor..",
              ".app..",
              "",
              ".cli..")
          .map(layer -> "org.helifit" + layer)
          .toList();

  private static String[] layers(int from, int to) {
    return LAYERS.subList(from, to).toArray(String[]::new);
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int i = 1; i < LAYERS.size(); i++) {
      noClasses()
          .that()
          .resideInAnyPackage(layers(0, i))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(LAYERS.get(i))
          .check(CLASSES);
    }
  }

  @Test
  void physicsKnowsNoActor() {
    noClasses()
        .that()
        .resideInAnyPackage(layers(0, LAYERS.indexOf("org.helifit.engine..")))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.apache.pekko..", "scala..")
        .check(CLASSES);
  }

  @Test
  void onlyTheCommandsPrint() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.helifit.cli..")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .check(CLASSES);
  }

  /** Math may differ in the last bit between JVMs and processors; StrictMath may not. */
  @Test
  void transcendentalFunctionsAreStrict() {
    var inexact =
        Set.of(
            "exp expm1 log log10 log1p pow sin cos tan asin acos atan atan2 sinh cosh tanh cbrt"
                .split(" "));
    noClasses()
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "an inexact function of Math",
                (JavaMethodCall call) ->
                    call.getTargetOwner().isEquivalentTo(Math.class)
                        && inexact.contains(call.getName())))
        .check(CLASSES);
  }

  @Test
  void theEngineKnowsNoPhysics() {
    noClasses()
        .that()
        .resideInAPackage("org.helifit.engine..")
        .should()
        .dependOnClassesThat(
            JavaClass.Predicates.resideInAnyPackage(
                    layers(
                        LAYERS.indexOf("org.helifit.smallx.."),
                        LAYERS.indexOf("org.helifit.study..")))
                .and(DescribedPredicate.not(JavaClass.Predicates.simpleName("Accumulator"))))
        .check(CLASSES);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            CLASSES.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void noFilesOfStudyDependOnEachOtherInACircle() {
    SliceAssignment byFile =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            return type.getName().startsWith("org.helifit.study.")
                ? SliceIdentifier.of(type.getName().replaceFirst("\\$.*", ""))
                : SliceIdentifier.ignore();
          }

          @Override
          public String getDescription() {
            return "the files of study";
          }
        };
    SlicesRuleDefinition.slices().assignedFrom(byFile).should().beFreeOfCycles().check(CLASSES);
    SlicesRuleDefinition.slices()
        .matching("org.helifit.(**)")
        .that(
            DescribedPredicate.describe(
                "are of study", slice -> slice.getNamePart(1).startsWith("study")))
        .should()
        .beFreeOfCycles()
        .check(CLASSES);
  }

  /** In a type, a name or a string. */
  @Test
  void fewFilesNameAProcess() throws IOException {
    Pattern process =
        Pattern.compile(
            "(?i:\\b(di)?jets?\\b|\\b(si)?dis\\b|\\bpi0\\b)|Jets?(?![a-z])|\\bjets?[A-Z]|\\bJETS?_|_JETS?\\b|Dijet|Sidis|DisProbe|LeptonProbe|Tagging|A_LL?\\b|WLepton|WBosons|NeutralPion|(?i:boson)|\"W\"");
    assertThat(filesMatching(process)).hasSizeBetween(1, 5);
  }

  /** By the kind itself, by a model's class, or by the word that the card has for it. */
  @Test
  void fewFilesAskForTheKindOfModel() throws IOException {
    Pattern kind =
        Pattern.compile(
            "ModelKind|(instanceof |\\()(Collinear|Dglap|Joint|SmallX)(Model|Plan)(\\)| \\w+ *[)?&])(?! *\\{)|model\\(\\)\\.(equals|kind)|\"(joint|small-x)\"");
    assertThat(filesMatching(kind)).hasSizeBetween(1, 5);
  }

  /**
   * The source files outside {@code process} and the card whose code, without comments, has a
   * match.
   */
  private static List<Path> filesMatching(Pattern pattern) throws IOException {
    Path root = Path.of("src/main/java/org/helifit");
    List<Path> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String code =
            Files.readString(file).replaceAll("(?s)/\\*.*?\\*/", "").replaceAll("(?m)^ *//.*", "");
        boolean exempt =
            file.startsWith(root.resolve("process")) || file.startsWith(root.resolve("study/card"));
        if (!exempt && pattern.matcher(code).find()) {
          found.add(root.relativize(file));
        }
      }
    }
    return found;
  }
}
