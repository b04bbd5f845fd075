package cdc6600.scope.file;

/** The result of a read: how many words came, what stopped it, and the level of that mark. */
public record Transfer(int words, Mark mark, int level) {}
