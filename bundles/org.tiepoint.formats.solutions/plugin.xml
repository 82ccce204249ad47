<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.importers">
    <importer id="sinex" class="org.tiepoint.formats.solutions.SinexImporter"
        help="SINEX: positions and velocities with their covariance, or normal equations.">
      <option name="removeConstraints" kind="flag" help="Take the solution's a priori constraints out."/>
    </importer>
    <importer id="normals" class="org.tiepoint.formats.solutions.NormalsImporter"
        help="Normal equations that 'tiepoint reduce' has written.">
      <option name="weight" kind="number" default="1" help="A factor on the normal equations."/>
    </importer>
  </extension>
  <extension point="org.tiepoint.api.exporters">
    <exporter id="sinex" class="org.tiepoint.formats.solutions.SinexExporter" fileExtension="snx" flat="true"
        help="SINEX 2.02: positions and velocities with their full covariance."/>
  </extension>
  <extension point="org.tiepoint.api.observationTypes">
    <observationType id="normalEquations" class="org.tiepoint.formats.solutions.StoredNormals"
        help="The normal equations of a file, times a weight. Importing the file adds this, and declares its points.">
      <value name="weight" quantity="number"/>
      <option name="file" kind="file" help="From 'tiepoint reduce', or SINEX, whose constraints are then removed."/>
    </observationType>
  </extension>
</plugin>
