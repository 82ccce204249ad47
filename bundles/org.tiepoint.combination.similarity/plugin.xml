<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.combinationModels">
    <combinationModel id="bursa" class="org.tiepoint.combination.similarity.internal.Bursa"
        help="Seven parameters about the origin of the axes: tx, ty, tz, rx, ry, rz, scale. Rotations of any size.">
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
    </combinationModel>
    <combinationModel id="molodensky" class="org.tiepoint.combination.similarity.internal.Molodensky"
        help="Seven parameters about the initial point: tx, ty, tz, psiX, psiY, psiZ, scale.">
      <option name="initialPoint" kind="any"
          help="The point of the source about which it is turned and scaled; else the centroid of the common points."/>
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
    </combinationModel>
    <combinationModel id="veis" class="org.tiepoint.combination.similarity.internal.Veis"
        help="Seven parameters about the initial point, with rotations in its horizon: tx, ty, tz, dA, dMu, dNu, scale.">
      <option name="initialPoint" kind="any"
          help="The point of the source about which it is turned and scaled; else the centroid of the common points."/>
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
    </combinationModel>
  </extension>
</plugin>
