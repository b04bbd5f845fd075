package cdc6600.scope.station;

import cdc6600.scope.job.JobResult;
import cdc6600.scope.station.spool.PaperListener;

/** Follows one job. It is called on the thread that runs the machine. */
public interface JobListener extends PaperListener {
  /** The deck has been read, and the job has its name. */
  default void accepted(String name) {}

  /** The job has ended, and all of its printout has been passed on. */
  void finished(JobResult result);
}
