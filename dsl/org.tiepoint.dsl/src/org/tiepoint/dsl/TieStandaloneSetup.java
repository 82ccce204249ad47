package org.tiepoint.dsl;

/** Makes Xtext's injector, and registers the language with EMF. */
public class TieStandaloneSetup extends TieStandaloneSetupGenerated {}
