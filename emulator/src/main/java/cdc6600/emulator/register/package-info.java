/** The central processor's registers, and the package that an exchange jump swaps them with. */
@Internal
package cdc6600.emulator.register;

import cdc6600.emulator.Internal;
