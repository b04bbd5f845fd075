/** The telnet server: RFC 854 on the wire, and the conversation by which decks are handed in. */
@Internal
package cdc6600.ui.telnet;

import cdc6600.emulator.Internal;
