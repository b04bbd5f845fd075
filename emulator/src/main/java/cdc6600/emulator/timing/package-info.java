/**
 * The one timing model: the scoreboard, the instruction stack and the memory banks. It sees
 * instructions and addresses, never operands. The rules are in docs/timing.md.
 */
@Internal
package cdc6600.emulator.timing;

import cdc6600.emulator.Internal;
