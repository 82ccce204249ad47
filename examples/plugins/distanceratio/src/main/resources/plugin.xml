<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.observationTypes">
    <observationType id="distanceRatio" class="org.example.distanceratio.DistanceRatio"
        help="The distance to the first point over that to the second.">
      <role name="at"/>
      <role name="first"/>
      <role name="second"/>
      <value name="value" quantity="ratio"/>
    </observationType>
  </extension>
</plugin>
