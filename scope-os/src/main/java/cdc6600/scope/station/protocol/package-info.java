/**
 * What the PP programs and the station agree on: channels, tables in central memory, and the words
 * of a conversation. The constants here are also the assembler's symbols; see {@link Symbols}.
 */
package cdc6600.scope.station.protocol;
