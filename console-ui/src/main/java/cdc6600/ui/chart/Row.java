package cdc6600.ui.chart;

import cdc6600.emulator.timing.Flight;
import cdc6600.emulator.timing.FunctionalUnit;
import cdc6600.ui.observe.Position;
import cdc6600.ui.observe.SourceLine;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One instruction of a stretch.
 *
 * @param number from 1; those before the stretch count up to 0
 * @param origin the machine's cycle that the chart calls 0
 * @param note what else happened before it, or empty
 */
public record Row(
    int number,
    Flight flight,
    long origin,
    String instruction,
    String routine,
    @Nullable SourceLine line,
    List<Operand> operands,
    String note) {

  /**
   * A register that the instruction reads; its name is empty if there is none.
   *
   * @param producer the unit that will deliver it, if it is not there at issue
   */
  public record Operand(String register, String producer, long ready) {}

  /** A register that the instruction reserves from its issue, up to and with some cycle. */
  public record Claim(String register, String holder, long until) {}

  /** A cycle of the machine, as the chart numbers it. */
  public long cycle(long machineCycle) {
    return machineCycle - origin;
  }

  public String address() {
    return Position.text(Position.of(flight));
  }

  public String unit() {
    FunctionalUnit unit = flight.unit();
    return unit == null ? "" : unit.title();
  }

  public List<Claim> claims() {
    List<Claim> claims = new ArrayList<>();
    for (String register : flight.results()) {
      boolean byMemory = flight.isReference() && !claims.isEmpty();
      claims.add(
          new Claim(
              register,
              byMemory ? "Memory" : unit(),
              cycle(byMemory ? flight.finish() : flight.result())));
    }
    return claims;
  }
}
