package cdc6600.scope.station;

import cdc6600.scope.station.protocol.Area;
import org.jspecify.annotations.Nullable;

/** One of the seven places at which a job can run. */
final class ControlPoint {
  final int number;
  final Orders orders = new Orders();
  final TapeStager stager;

  /** The job that is here. */
  @Nullable JobEntry job;

  /** Whether 1SC is to have 1AJ called here. */
  boolean needsAttention;

  ControlPoint(int number, TapeOperator operator) {
    this.number = number;
    this.stager = new TapeStager(orders, reel -> operator.mount(number, reel));
  }

  /** The absolute address of its area. */
  int area() {
    return number * Area.SIZE;
  }

  /** The job for which a PP says that it is working here. */
  JobEntry occupant() {
    if (job == null) {
      throw new IllegalStateException("a PP is working at the vacant control point " + number);
    }
    return job;
  }
}
