<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.tiepoint.core.feature"/>
  <feature id="org.tiepoint.cli.feature"/>
  <feature id="org.tiepoint.formats.feature"/>
  <feature id="org.tiepoint.terrestrial.feature"/>
  <feature id="org.tiepoint.gnss.feature"/>
  <feature id="org.tiepoint.satellite.feature"/>
  <feature id="org.tiepoint.combination.feature"/>
  <feature id="org.tiepoint.workbench.feature"/>
  <feature id="org.tiepoint.sdk.feature"/>
</site>
