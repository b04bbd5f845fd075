/** The jobs of a machine that keeps running: on disk from acceptance until their printouts age. */
@Internal
package cdc6600.ui.queue;

import cdc6600.emulator.Internal;
