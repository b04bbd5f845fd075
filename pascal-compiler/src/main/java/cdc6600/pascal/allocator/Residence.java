package cdc6600.pascal.allocator;

import cdc6600.pascal.ir.Cell;
import cdc6600.pascal.ir.Register;

/** A variable that lives in a register throughout a loop. */
public record Residence(Cell cell, Register register) {}
