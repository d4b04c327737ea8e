/** The application's one entry point. Each package below uses only those before it: core, io, chart, export, cli, ui. */
package org.sojourn;
