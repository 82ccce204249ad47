<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.importers">
    <importer id="csv" class="org.tiepoint.formats.csv.CsvImporter"
        help="A table with a header row: coordinates, or observations of one type."/>
  <importer id="xlsx" class="org.tiepoint.formats.csv.XlsxImporter" help="The same table in a sheet of an Excel workbook.">
      <option name="sheet" kind="text" help="The name of the sheet, if several have cells."/>
    </importer>
  </extension>
</plugin>
