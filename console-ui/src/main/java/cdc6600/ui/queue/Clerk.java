package cdc6600.ui.queue;

import cdc6600.ui.host.HostException;
import java.io.IOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The one thread that does the queue's disk work, so that neither machine nor network waits. */
final class Clerk implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Clerk.class);
  private static final int ROUND_MINUTES = 10;
  private static final int CLOSING_SECONDS = 20;

  interface Errand {
    void run() throws IOException;
  }

  interface Question<T> {
    T answer() throws IOException;
  }

  private final ScheduledThreadPoolExecutor thread =
      new ScheduledThreadPoolExecutor(
          1, work -> new Thread(work, "clerk"), new ThreadPoolExecutor.DiscardPolicy());

  /** A fault is logged after the words of {@code failure}. */
  void run(String failure, Errand errand) {
    thread.execute(() -> attempt(failure, errand));
  }

  /** Runs the errand now, and then every few minutes. */
  @SuppressWarnings("FutureReturnValueIgnored") // attempt() logs every fault.
  void repeat(String failure, Errand errand) {
    thread.scheduleWithFixedDelay(
        () -> attempt(failure, errand), 0, ROUND_MINUTES, TimeUnit.MINUTES);
  }

  /** A fault comes back without its path, which holds a ticket and is the server's business. */
  <T> CompletableFuture<T> ask(String failure, Question<T> question) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return question.answer();
          } catch (IOException fault) {
            LOG.error("{}: {}", failure, HostException.reason(fault));
            throw new HostException(failure + ": " + HostException.reason(fault));
          }
        },
        thread);
  }

  /** Finishes the work in hand. */
  @Override
  public void close() {
    thread.shutdown();
    try {
      if (!thread.awaitTermination(CLOSING_SECONDS, TimeUnit.SECONDS)) {
        LOG.warn("the disk is slow: some finished jobs will run again at the next start");
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static void attempt(String failure, Errand errand) {
    try {
      errand.run();
    } catch (IOException fault) {
      LOG.error("{}: {}", failure, HostException.reason(fault));
    } catch (RuntimeException fault) {
      LOG.error("{}: {}", failure, fault.toString());
    }
  }
}
