/** Every way in to the machine. */
package cdc6600.ui;
