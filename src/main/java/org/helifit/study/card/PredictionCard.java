package org.helifit.study.card;

import org.helifit.collinear.DglapSettings;
import org.helifit.process.NuclearModel;
import org.helifit.process.ProcessSettings;
import org.helifit.process.Scales;

/**
 * All settings that the DGLAP model's predictions of data depend on, apart from its input shapes.
 */
public record PredictionCard(
    DglapSettings dglap, CollinearBlock collinear, NuclearModel nuclei, ProcessSettings processes) {

  PredictionCard with(DglapSettings other) {
    return new PredictionCard(other, collinear, nuclei, processes);
  }

  PredictionCard with(Scales others) {
    return new PredictionCard(dglap, collinear, nuclei, processes.with(others));
  }
}
