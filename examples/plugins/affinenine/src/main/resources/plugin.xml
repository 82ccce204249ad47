<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.combinationModels">
    <combinationModel id="affineNine" class="org.example.affinenine.AffineNine"
        help="Three translations, three small rotations, and a scale for each axis."/>
  </extension>
</plugin>
