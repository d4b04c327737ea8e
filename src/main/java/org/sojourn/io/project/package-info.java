/**
 * The keys of the project file, declared from {@code ProjectJson} down. It judges only a file's shape: whether the model makes
 * sense is the engine's question, so unfinished work saves and reopens. Start at {@link
 * org.sojourn.io.project.ProjectFiles}.
 */
package org.sojourn.io.project;
