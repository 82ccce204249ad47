package org.tiepoint.dsl;

/** The language's services for tools that need Xtext's injector. Reading a file does not. */
public class TieRuntimeModule extends AbstractTieRuntimeModule {}
