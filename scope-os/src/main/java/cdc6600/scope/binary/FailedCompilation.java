package cdc6600.scope.binary;

/** What a compiler leaves in place of a program with errors, so that the loader refuses it. */
public record FailedCompilation(String name, Prefix prefix) implements Binary {}
