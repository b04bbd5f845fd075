/**
 * Text as people keep it on their own computers, and its way onto cards and back. One reader serves
 * files, standard input and telnet.
 */
@Internal
package cdc6600.ui.host;

import cdc6600.emulator.Internal;
