/** What the build runs to make the run-time library. Nothing here is used at run time. */
package cdc6600.pascal.build;
