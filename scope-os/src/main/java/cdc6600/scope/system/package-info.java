/**
 * A deadstarted machine with SCOPE on it, as the host sees it, and the making of its deadstart
 * tape. No other package of this module sees the mainframe.
 */
@Internal
package cdc6600.scope.system;

import cdc6600.emulator.Internal;
