/**
 * The debugger: commands in SIMH's manner that examine, change and step a bare central processor,
 * or a job on the whole machine.
 */
@Internal
package cdc6600.ui.debug;

import cdc6600.emulator.Internal;
