package org.helifit.toy;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.helifit.model.LinearForm;
import org.helifit.model.Model;
import org.helifit.model.Parton;
import org.helifit.model.Prediction;
import org.helifit.model.QuadraticForm;
import org.helifit.numerics.Vectors;
import org.helifit.process.Column;
import org.helifit.process.KinematicCuts;
import org.helifit.process.NuclearModel;
import org.helifit.process.Nuisance;
import org.helifit.process.Observable;
import org.helifit.process.Observables;
import org.helifit.process.Predicted;
import org.helifit.process.Presentation;
import org.helifit.process.Probe;
import org.helifit.process.Process;
import org.helifit.process.ProcessInputs;
import org.helifit.process.ProcessSettings;
import org.helifit.process.Processes;
import org.helifit.process.Target;
import org.helifit.process.reading.Field;
import org.helifit.process.reading.PointRow;
import org.helifit.process.reading.Reading;

/**
 * A process that helifit does not know: it measures x Delta g at Q2 = 10, or its square. All its
 * points share an unknown offset. The class path offers it to {@link Processes}.
 */
public final class ToyProcess implements Process<ToyProcess.Point> {
  static final double OFFSET = 0.05;

  private static final Field FRACTION = Field.number("fraction", "fraction");
  private static final Field POWER = Field.number("power", "power");

  private static final Reading READING =
      new Reading() {
        @Override
        public List<Field> fields() {
          return List.of(FRACTION, POWER);
        }

        @Override
        public Probe read(PointRow row) {
          double power = row.required(POWER);
          if (power != 1 && power != 2) {
            throw row.refusal("the power must be 1 or 2");
          }
          return new Point(row.required(FRACTION), (int) power);
        }
      };

  /** The power is 1 or 2. */
  public record Point(double x, int power) implements Probe {
    @Override
    public Process<?> process() {
      return Processes.of(Point.class);
    }

    @Override
    public Observable observable() {
      return Observable.G1;
    }

    @Override
    public Target target() {
      return Target.PROTON;
    }

    @Override
    public double q2() {
      return 10;
    }

    @Override
    public String describe() {
      return "x = " + x;
    }
  }

  @Override
  public String label() {
    return "toy";
  }

  @Override
  public Class<Point> kinematics() {
    return Point.class;
  }

  @Override
  public List<Column<Point>> columns() {
    return List.of(new Column<>("fraction", Point::x), new Column<>("power", Point::power));
  }

  @Override
  public Reading reading() {
    return READING;
  }

  @Override
  public Presentation<Point> presentation() {
    return new Presentation<>(
        "The toy gluon",
        new Presentation.Coordinate<>("*x*", true, Point::x),
        new Presentation.Coordinate<>("power", false, Point::power),
        point -> "*T*",
        "theory",
        List.of("The toy measures the gluon itself."));
  }

  @Override
  public boolean needsAllX() {
    return false;
  }

  @Override
  public Optional<String> cut(Point point, KinematicCuts cuts) {
    return point.x() < cuts.maxX() ? Optional.empty() : Optional.of("cut at x >= " + cuts.maxX());
  }

  @Override
  public String scaleCutKey() {
    return "data.q2-min";
  }

  @Override
  public List<Nuisance> nuisances(ProcessSettings settings, NuclearModel nuclei) {
    return List.of(Nuisance.single("offset", Point.class::isInstance, (point, best) -> OFFSET));
  }

  @Override
  public List<Predicted> predict(
      List<Point> group, ProcessInputs inputs, Observables observables, List<double[][]> results) {
    return group.stream()
        .map(point -> new Predicted(point, predict(point, observables.model()), new double[0]))
        .toList();
  }

  private static Prediction predict(Point point, Model model) {
    LinearForm gluon = model.at(Parton.GLUON, point.x(), point.q2()).times(point.x());
    double[] row = gluon.coefficients();
    return point.power() == 1
        ? gluon
        : QuadraticForm.of(
            Arrays.stream(row)
                .mapToObj(entry -> Vectors.scaled(entry, row))
                .toArray(double[][]::new));
  }
}
