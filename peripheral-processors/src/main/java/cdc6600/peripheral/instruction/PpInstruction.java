package cdc6600.peripheral.instruction;

import java.util.Optional;

/** The 64 instructions, in order of their function code f, with formats and times. */
public enum PpInstruction {
  PSN(000, Format.NONE, 1),
  LJM(001, Format.INDEXED, 2),
  RJM(002, Format.INDEXED, 3),
  UJN(003, Format.RELATIVE, 1),
  ZJN(004, Format.RELATIVE, 1),
  NJN(005, Format.RELATIVE, 1),
  PJN(006, Format.RELATIVE, 1),
  MJN(007, Format.RELATIVE, 1),
  SHN(010, Format.SHIFT, 1),
  LMN(011, Format.SHORT, 1),
  LPN(012, Format.SHORT, 1),
  SCN(013, Format.SHORT, 1),
  LDN(014, Format.SHORT, 1),
  LCN(015, Format.SHORT, 1),
  ADN(016, Format.SHORT, 1),
  SBN(017, Format.SHORT, 1),
  LDC(020, Format.CONSTANT, 2),
  ADC(021, Format.CONSTANT, 2),
  LPC(022, Format.CONSTANT, 2),
  LMC(023, Format.CONSTANT, 2),
  PSN24(024, Format.NONE, 1),
  PSN25(025, Format.NONE, 1),
  EXN(026, Format.NONE, 1),
  RPN(027, Format.NONE, 1),
  LDD(030, Format.SHORT, 2),
  ADD(031, Format.SHORT, 2),
  SBD(032, Format.SHORT, 2),
  LMD(033, Format.SHORT, 2),
  STD(034, Format.SHORT, 2),
  RAD(035, Format.SHORT, 3),
  AOD(036, Format.SHORT, 3),
  SOD(037, Format.SHORT, 3),
  LDI(040, Format.SHORT, 3),
  ADI(041, Format.SHORT, 3),
  SBI(042, Format.SHORT, 3),
  LMI(043, Format.SHORT, 3),
  STI(044, Format.SHORT, 3),
  RAI(045, Format.SHORT, 4),
  AOI(046, Format.SHORT, 4),
  SOI(047, Format.SHORT, 4),
  LDM(050, Format.INDEXED, 3),
  ADM(051, Format.INDEXED, 3),
  SBM(052, Format.INDEXED, 3),
  LMM(053, Format.INDEXED, 3),
  STM(054, Format.INDEXED, 3),
  RAM(055, Format.INDEXED, 4),
  AOM(056, Format.INDEXED, 4),
  SOM(057, Format.INDEXED, 4),
  CRD(060, Format.SHORT, 6),
  CRM(061, Format.LONG, 5),
  CWD(062, Format.SHORT, 6),
  CWM(063, Format.LONG, 5),
  AJM(064, Format.LONG, 2),
  IJM(065, Format.LONG, 2),
  FJM(066, Format.LONG, 2),
  EJM(067, Format.LONG, 2),
  IAN(070, Format.SHORT, 2),
  IAM(071, Format.LONG, 4),
  OAN(072, Format.SHORT, 2),
  OAM(073, Format.LONG, 4),
  ACN(074, Format.SHORT, 2),
  DCN(075, Format.SHORT, 2),
  FAN(076, Format.SHORT, 2),
  FNC(077, Format.LONG, 2);

  /** How an instruction is written in COMPASS, and how its operands fill the d and m fields. */
  public enum Format {
    /** No operand; d is ignored. */
    NONE(1),
    /** {@code d}: a six-bit constant, direct cell or channel. */
    SHORT(1),
    /** {@code r}: a jump of up to 31 words from this one, held in d in ones' complement. */
    RELATIVE(1),
    /** {@code r}: a count of up to 31, left if positive, held in d in ones' complement. */
    SHIFT(1),
    /** {@code c}: an 18-bit constant, its top six bits in d and the rest in m. */
    CONSTANT(2),
    /** {@code m} or {@code m,d}: an address, indexed by direct cell d unless d is 0. */
    INDEXED(2),
    /** {@code m,d}: an address or function code, and a channel or the cell that holds a count. */
    LONG(2);

    private final int words;

    Format(int words) {
      this.words = words;
    }

    /** Returns the instruction's length in 12-bit words. */
    public int words() {
      return words;
    }
  }

  private static final PpInstruction[] BY_CODE = values();

  private final int code;
  private final Format format;
  private final int majorCycles;

  PpInstruction(int code, Format format, int majorCycles) {
    this.code = code;
    this.format = format;
    this.majorCycles = majorCycles;
  }

  /** Returns the instruction that starts with this 12-bit word. */
  public static PpInstruction decode(int word) {
    return BY_CODE[word >> 6];
  }

  /** Returns the instruction with this upper-case mnemonic; PSN is the pass with code 00. */
  public static Optional<PpInstruction> named(String mnemonic) {
    for (PpInstruction instruction : BY_CODE) {
      if (instruction.mnemonic().equals(mnemonic)) {
        return Optional.of(instruction);
      }
    }
    return Optional.empty();
  }

  /** Returns the d field of an instruction's first word. */
  public static int d(int word) {
    return word & 077;
  }

  /** Returns d read as a six-bit ones' complement number, as relative jumps and SHN read it. */
  public static int signed(int d) {
    return d < 040 ? d : d - 077;
  }

  /** Returns the name in COMPASS, which all three passes share. */
  public String mnemonic() {
    return name().substring(0, 3);
  }

  /** Returns the function code f. */
  public int code() {
    return code;
  }

  public Format format() {
    return format;
  }

  /** Says whether the instruction touches only its own processor's registers and memory. */
  public boolean isLocal() {
    return code < CRD.code && this != EXN && this != RPN;
  }

  /** Says whether the instruction names a channel. */
  public boolean isInputOutput() {
    return code >= AJM.code;
  }

  /** Says whether the instruction jumps on a channel's active or full flag. */
  public boolean isFlagJump() {
    return code >= AJM.code && code <= EJM.code;
  }

  /** Returns the instruction's first word, for d from 0 to 63. */
  public int encode(int d) {
    return (code << 6) | d;
  }

  /** Returns the time, apart from waits and from the words that a block transfer moves. */
  public int majorCycles(int d) {
    return format == Format.INDEXED && d != 0 ? majorCycles + 1 : majorCycles;
  }
}
