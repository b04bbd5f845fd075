/**
 * The station, a device of our own invention that keeps the queues, the storage map and the files,
 * and runs job control. It has only its channel: whatever it wants in or out of central memory, a
 * PP must move.
 */
@Internal
package cdc6600.scope.station;

import cdc6600.emulator.Internal;
