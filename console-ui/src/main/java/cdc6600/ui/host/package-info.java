/**
 * Text as people keep it on their own computers, and its way onto cards and back. One reader serves
 * files, standard input and telnet.
 */
package cdc6600.ui.host;
