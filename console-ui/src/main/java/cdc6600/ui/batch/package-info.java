/** The work of {@code cdc6600 run}: a stack of decks goes in, and printouts and files come out. */
@Internal
package cdc6600.ui.batch;

import cdc6600.emulator.Internal;
