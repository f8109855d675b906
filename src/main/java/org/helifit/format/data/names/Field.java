package org.helifit.format.data.names;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a column other than an error can hold, with the {@link Heading} keys that name it. */
public enum Field {
  DATASET("dataset"),
  X("x xb xbj xbjorken bjorkenx bjorken-x"),
  Q2("q2 qsq qsquared"),
  VALUE("value val"),
  OBSERVABLE("observable obs"),
  TARGET("target tar"),
  HADRON("hadron had"),
  Z("z zh"),
  Z_MIN("zmin z-min zlow zlo zdo"),
  Z_MAX("zmax z-max zhigh zhi zup"),
  BEAM_ENERGY("beamenergy beam-energy elab e ebeam plab"),
  EXPERIMENT("experiment col collaboration"),
  REFERENCE("reference"),
  CORRELATION_GROUP("correlationgroup"),
  NORM_IN_SYST("norminsyst"),
  // The rest are read only where something follows from them.
  X_MIN("xmin x-min xlow xlo xdo"),
  X_MAX("xmax x-max xhigh xhi xup"),
  Q2_MIN("q2min q2-min q2low q2lo q2do"),
  Q2_MAX("q2max q2-max q2high q2hi q2up"),
  Q("q"),
  W("w"),
  W2("w2 wsq"),
  NU("nu"),
  Y("y"),
  SQRT_S("sqrts rs"),
  PT("pt"),
  ETA("eta etarap etajet jeteta |eta| |etajet| abseta absetarap"),
  ETA_MIN("etamin eta-min etalow etalo eta-abs-min etaabsmin absetamin |eta|min"),
  ETA_MAX("etamax eta-max etahigh etahi eta-abs-max etaabsmax absetamax |eta|max"),
  BEAMS("particles-in"),
  LEPTON_ENERGY("el ee"),
  HADRON_ENERGY("ep2 plabp2 eh ep eproton ehadron eion"),
  /** A1 or g1/F1 beside a g1, which shows how that is normalized. No name stands for it. */
  ASYMMETRY("");

  private static final Pattern MEAN =
      Pattern.compile("^(mean|average|avg)(?=.)|(?<=.)(mean|average|avg|ave)$");
  private static final Pattern JET_PT =
      Pattern.compile(
          "(inclusive|parton|level|-|jet|transversemomentum)*+pt(jet|parton|p3|atthepartonlevel)*+");
  private static final Map<String, Field> BY_KEY = new HashMap<>();

  static {
    for (Field field : values()) {
      for (String key : field.keys.split(" ")) {
        BY_KEY.put(key, field);
      }
    }
    BY_KEY.remove("");
  }

  private final String keys;

  Field(String keys) {
    this.keys = keys;
  }

  public static @Nullable Field named(String name) {
    String key = MEAN.matcher(Heading.of(name).key()).replaceFirst("");
    return JET_PT.matcher(key).matches() ? PT : BY_KEY.get(key);
  }

  /** Its key under {@code columns} in the card. */
  public String cardKey() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public boolean isNumeric() {
    return switch (this) {
      case X, Q2, VALUE, Z, Z_MIN, Z_MAX, BEAM_ENERGY -> true;
      default -> false;
    };
  }

  public boolean isAuxiliary() {
    return compareTo(NORM_IN_SYST) > 0;
  }
}
