/** Words, central memory, the central processor and the event clock. */
@Internal
package cdc6600.emulator;
