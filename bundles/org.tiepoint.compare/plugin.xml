<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.importers">
    <importer id="result" class="org.tiepoint.compare.ResultImporter"
        help="The points of a result JSON, as observed coordinates with their covariance.">
      <option name="resultNetwork" kind="text" help="Which of its networks, if it has several."/>
    </importer>
  </extension>
</plugin>
