<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.observationTypes">
    <!-- The editor needs only the declaration, so any class will do. -->
    <observationType id="tapeLength" class="java.lang.Object" help="A length by tape.">
      <role name="from"/>
      <role name="to"/>
      <value name="length" quantity="length"/>
    </observationType>
  </extension>
</plugin>
