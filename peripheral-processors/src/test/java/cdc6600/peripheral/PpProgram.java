package cdc6600.peripheral;

import static cdc6600.peripheral.instruction.PpInstruction.ACN;
import static cdc6600.peripheral.instruction.PpInstruction.DCN;
import static cdc6600.peripheral.instruction.PpInstruction.FJM;
import static cdc6600.peripheral.instruction.PpInstruction.FNC;
import static cdc6600.peripheral.instruction.PpInstruction.IAM;
import static cdc6600.peripheral.instruction.PpInstruction.IAN;
import static cdc6600.peripheral.instruction.PpInstruction.LDC;
import static cdc6600.peripheral.instruction.PpInstruction.LJM;
import static cdc6600.peripheral.instruction.PpInstruction.OAM;
import static cdc6600.peripheral.instruction.PpInstruction.STD;
import static cdc6600.peripheral.instruction.PpInstruction.UJN;

import cdc6600.peripheral.channel.DeadstartPanel;
import cdc6600.peripheral.instruction.PpInstruction;
import cdc6600.peripheral.processor.PeripheralProcessor;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A peripheral program for a test, built an instruction at a time from {@link #ORIGIN}. */
public final class PpProgram {
  public static final int ORIGIN = 0100;

  /** Added to a channel number, it keeps an instruction from hanging. */
  public static final int NO_HANG = 040;

  private final List<Integer> words = new ArrayList<>();

  public int here() {
    return ORIGIN + words.size();
  }

  public PpProgram op(PpInstruction instruction, int d) {
    words.add(instruction.encode(d));
    return this;
  }

  public PpProgram op(PpInstruction instruction, int m, int d) {
    op(instruction, d);
    words.add(m);
    return this;
  }

  public PpProgram constant(PpInstruction instruction, int value) {
    return op(instruction, value & 07777, value >> 12);
  }

  public PpProgram jumpBack(PpInstruction instruction, int distance) {
    return op(instruction, 077 - distance);
  }

  public PpProgram halt() {
    return op(UJN, 0);
  }

  /** Sends a function, and puts the one word that the device answers in a direct cell. */
  public PpProgram ask(int channel, int function, int cell) {
    return op(FNC, function, channel)
        .op(ACN, channel)
        .op(IAN, channel)
        .op(DCN, channel)
        .op(STD, cell);
  }

  /** Sends a function and reads a block. A is left holding the number of words not read. */
  public PpProgram read(int channel, int function, int address, int count) {
    op(FNC, function, channel).op(ACN, channel).constant(LDC, count);
    return op(IAM, address, channel).op(DCN, channel + NO_HANG);
  }

  /** Sends a function and then some words, which are placed in line. */
  public PpProgram write(int channel, int function, int... data) {
    op(LJM, here() + 2 + data.length, 0);
    int address = here();
    IntStream.of(data).forEach(words::add);
    op(FNC, function, channel)
        .op(ACN, channel)
        .constant(LDC, data.length)
        .op(OAM, address, channel);
    return op(FJM, here(), channel).op(DCN, channel);
  }

  public void loadInto(PeripheralProcessor pp) {
    for (int n = 0; n < words.size(); n++) {
      pp.write(ORIGIN + n, words.get(n));
    }
  }

  /** Deadstarts into this program on processor 0, which first frees a device's channel. */
  public PeripheralProcessor start(Mainframe machine, int channel) {
    PeripheralProcessor pp = machine.peripheralProcessor(0);
    loadInto(pp);
    machine.deadstart(new DeadstartPanel(DCN.encode(channel), LJM.encode(0), ORIGIN));
    return pp;
  }

  /** Returns some words of a processor's memory. */
  public static int[] words(PeripheralProcessor pp, int address, int count) {
    return IntStream.range(address, address + count).map(pp::read).toArray();
  }
}
