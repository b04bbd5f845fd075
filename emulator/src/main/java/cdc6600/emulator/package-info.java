/** Words, central memory, the central processor and the event clock. */
package cdc6600.emulator;
