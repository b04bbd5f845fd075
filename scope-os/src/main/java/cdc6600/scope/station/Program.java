package cdc6600.scope.station;

import static java.util.Objects.requireNonNull;

import cdc6600.emulator.clock.EventClock;
import cdc6600.emulator.register.ExchangePackage;
import cdc6600.scope.job.Action;
import cdc6600.scope.job.JobCard;
import cdc6600.scope.job.Message;
import cdc6600.scope.job.Outcome;
import cdc6600.scope.job.Outcome.Cause;
import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One program of a job, from its loading to its last dump. It keeps its field until the job runs
 * another or ends, unless it is moved out: for a rollout, or to change its length.
 */
final class Program {
  /** The time that a reprieved program gets to explain itself. */
  private static final long REPRIEVE_TIME = 2 * EventClock.SECOND;

  // A reprieve area: a status word, the exchange package, the cause, and then code.
  private static final int REPRIEVE_PACKAGE = 1;
  private static final int REPRIEVE_CAUSE = REPRIEVE_PACKAGE + ExchangePackage.WORDS;
  private static final int REPRIEVE_ENTRY = REPRIEVE_CAUSE + 1;

  // MEM's word: 30/field length, 29/0, 1/complete.
  private static final int MEM_LENGTH_BIT = 30;
  private static final int MEM_COMPLETE = 1;

  private final JobEntry owner;
  private final ControlPointArea area;
  private final Storage storage;

  /** The field's contents while they are not in central memory. */
  private @Nullable FieldImage image;

  private Storage.@Nullable Claim field;

  /** How the program first failed, if it is now running on a reprieve. */
  private Outcome.@Nullable Stopped reprieved;

  Program(JobEntry owner, ControlPointArea area, Storage storage, Action.Run run) {
    this.owner = owner;
    this.area = area;
    this.storage = storage;
    long[] words = new long[run.image().remaining()];
    run.image().duplicate().get(words);
    image = new FieldImage(words, run.fieldLength());
    area.startProgram(run.entry(), run.fieldLength(), run.exitMode());
    area.allow(run.cycles());
  }

  /** The words that the station is keeping for it. */
  int imageSize() {
    return image == null ? 0 : image.size();
  }

  boolean isInMemory() {
    return image == null;
  }

  /** Has the program loaded and started, or returns false if it must wait for storage. */
  boolean load(ControlPoint point) {
    FieldImage contents = requireNonNull(image);
    if (field == null) {
      field = storage.claim(owner, contents.length);
    }
    if (!field.isGranted()) {
      return false;
    }
    image = null;
    contents.loadAt(field, point.orders);
    area.setField(field.origin(), field.length, owner.priority);
    resume(point);
    return true;
  }

  /** Copies the field to the station, to be loaded again later, and frees it. */
  void moveOut(ControlPoint point, Runnable sequel) {
    moveOut(point, field().length, sequel);
  }

  void releaseField() {
    if (field != null) {
      storage.release(field);
      field = null;
      area.setField(0, 0, owner.priority);
    }
  }

  /** Has a word of the field replaced. */
  void store(ControlPoint point, int address, long word) {
    point.orders.store(field().origin() + address, word);
  }

  /**
   * Serves MEM.
   *
   * @param served runs if it can be met; a field of a new length has then been moved out
   * @param refused takes the fault if the request cannot be met
   */
  void changeLength(ControlPoint point, Runnable served, Consumer<Fault> refused) {
    int address = area.request().address();
    point.orders.fetch(
        field().origin() + address,
        1,
        word -> {
          int asked = (int) (word[0] >>> MEM_LENGTH_BIT);
          int length = asked == 0 ? field().length : JobCard.roundedField(asked);
          int most = owner.job.card().fieldLength();
          if (length > most) {
            refused.accept(
                Fault.badRequest(Message.FIELD_TOO_LONG, Fault.octal(asked), Fault.octal(most)));
            return;
          }
          store(point, address, ((long) length << MEM_LENGTH_BIT) | MEM_COMPLETE);
          if (length == field().length) {
            served.run();
          } else {
            moveOut(point, length, served);
          }
        });
  }

  /** Gives the program its reprieve if it is due one, or else ends it and passes on the outcome. */
  void stop(ControlPoint point, Fault fault, long word0, Consumer<Outcome> sequel) {
    int address = area.reprieveArea();
    boolean asked = address != 0 && address + REPRIEVE_ENTRY < field().length;
    if (asked && reprieved == null && fault.reprieveCode() != 0) {
      reprieved = new Outcome.Stopped(fault.cause(), fault.detail(), word0, true);
      reprieve(point, address, fault.reprieveCode());
      return;
    }
    Outcome.Stopped outcome =
        reprieved == null || fault.cause() == Cause.KILL
            ? new Outcome.Stopped(fault.cause(), fault.detail(), word0, asked)
            : reprieved;
    if (outcome.cause() == Cause.END || outcome.cause() == Cause.KILL) {
      sequel.accept(outcome);
    } else {
      new BufferRescue(point.orders, field(), () -> sequel.accept(outcome)).start();
    }
  }

  /** Fetches part of the field. What MEM has given back reads as zero. */
  void dump(ControlPoint point, Action.Dump dump, Consumer<Outcome> sequel) {
    Consumer<long[]> answer =
        words ->
            sequel.accept(
                new Outcome.Dumped(
                    LongBuffer.wrap(area.exchangePackage()),
                    LongBuffer.wrap(Arrays.copyOf(words, dump.to() - dump.from()))));
    FieldImage rolledOut = image;
    if (rolledOut != null) {
      point.orders.then(() -> answer.accept(rolledOut.words(dump.from(), dump.to())));
    } else {
      int count = Math.max(0, Math.min(dump.to(), field().length) - dump.from());
      point.orders.fetch(field().origin() + dump.from(), count, answer);
    }
  }

  private void reprieve(ControlPoint point, int address, int code) {
    point.orders.store(field().origin() + address + REPRIEVE_PACKAGE, area.exchangePackage());
    store(point, address + REPRIEVE_CAUSE, code);
    store(point, 1, 0);
    area.jumpTo(address + REPRIEVE_ENTRY);
    area.allow(REPRIEVE_TIME);
    resume(point);
  }

  private void resume(ControlPoint point) {
    area.show(owner.job.step());
    point.orders.store(point.area(), area.words());
    point.orders.run();
  }

  private void moveOut(ControlPoint point, int newLength, Runnable sequel) {
    point.orders.fetch(
        field().origin(),
        Math.min(field().length, newLength),
        words -> {
          image = new FieldImage(words, newLength);
          releaseField();
          sequel.run();
        });
  }

  private Storage.Claim field() {
    return requireNonNull(field);
  }
}
