package org.helifit;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.Set;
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
}
