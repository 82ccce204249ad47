<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.importers">
    <importer id="dna" class="org.tiepoint.formats.dynadjust.DnaImporter"
        help="DynAdjust's station and measurement files, .stn and .msr."/>
    <importer id="dynaml" class="org.tiepoint.formats.dynadjust.DynaMlImporter"
        help="DynAdjust's XML files."/>
    <importer id="dna-geoid" class="org.tiepoint.formats.dynadjust.GeoidImporter"
        help="DynAdjust's list of geoid heights and deflections, .geo."/>
  </extension>
  <extension point="org.tiepoint.api.exporters">
    <exporter id="dna" class="org.tiepoint.formats.dynadjust.DnaExporter" fileExtension="stn msr dna" flat="true"
        help="DNA 3.01: a station file and a measurement file."/>
  </extension>
</plugin>
