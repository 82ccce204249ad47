<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.importers">
    <importer id="bluebook-b" class="org.tiepoint.formats.ngs.StationFile"
        help="The B-file of a Bluebook project: its stations."/>
    <importer id="bluebook-g" class="org.tiepoint.formats.ngs.VectorFile"
        help="The G-file of a Bluebook project: its GNSS sessions."/>
    <importer id="bluebook-a" class="org.tiepoint.formats.ngs.ConstraintFile"
        help="The A-file of the program ADJUST: constraints and variance factors."/>
    <importer id="gvx" class="org.tiepoint.formats.ngs.GvxImporter"
        help="GNSS Vector Exchange, version 1.0."/>
  </extension>
</plugin>
