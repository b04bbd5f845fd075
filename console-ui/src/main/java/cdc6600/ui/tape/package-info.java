/** The work of the {@code tape} command: lists, unpacks and makes tape images on the host. */
package cdc6600.ui.tape;
