/**
 * A deadstarted machine with SCOPE on it, as the host sees it, and the making of its deadstart
 * tape. No other package of this module sees the mainframe.
 */
package cdc6600.scope.system;
