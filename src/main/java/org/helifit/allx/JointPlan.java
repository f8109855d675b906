package org.helifit.allx;

import java.util.List;
import java.util.stream.Stream;
import org.helifit.model.ModelPlan;
import org.helifit.numerics.Job;
import org.helifit.smallx.SmallXPlan;

/** Both models, joined at a handover. */
public record JointPlan(SmallXPlan smallX, DglapPlan dglap, Handover handover)
    implements ModelPlan {
  @Override
  public List<? extends Job> jobs() {
    return Stream.<Job>concat(dglap.jobs().stream(), smallX.jobs().stream()).toList();
  }

  @Override
  public JointModel assemble(List<double[][]> results) {
    int split = dglap.jobs().size();
    return new JointModel(
        smallX.assemble(results.subList(split, results.size())),
        dglap.assemble(results.subList(0, split)),
        handover);
  }

  @Override
  public void requireMemory(int workers, long heap) {
    smallX.requireMemory(workers, heap);
  }
}
