/** SCOPE 3.4: PP programs, the station, job control, files, the loader and COMPASS. */
package cdc6600.scope;
