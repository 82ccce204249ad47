<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.importers">
    <importer id="csv" class="org.tiepoint.formats.csv.CsvImporter"
        help="A table with a header row: coordinates, or observations of one type."/>
  </extension>
</plugin>
