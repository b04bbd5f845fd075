/**
 * COMPASS, the assembler for the central and the peripheral processors. The build calls {@link
 * cdc6600.scope.compass.Assembler} for the system's own programs; a job calls it with the COMPASS
 * statement.
 */
package cdc6600.scope.compass;
