/** The 6612 console controller, with the beam that it steers and the keyboard that it reads. */
@Internal
package cdc6600.peripheral.display;

import cdc6600.emulator.Internal;
