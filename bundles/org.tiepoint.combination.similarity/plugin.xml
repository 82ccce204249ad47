<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.combinationModels">
    <combinationModel id="bursa" class="org.tiepoint.combination.similarity.internal.Bursa"
        help="Seven parameters about the origin of the axes: tx, ty, tz, rx, ry, rz, scale. Rotations of any size."
        needs="three common points that are not on one line">
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
    </combinationModel>
    <combinationModel id="molodensky" class="org.tiepoint.combination.similarity.internal.Molodensky"
        help="Seven parameters about the initial point: tx, ty, tz, psiX, psiY, psiZ, scale."
        needs="three common points that are not on one line">
      <option name="initialPoint" kind="points"
          help="The point of the source about which it is turned and scaled; else the centroid of the common points."/>
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
    </combinationModel>
    <combinationModel id="veis" class="org.tiepoint.combination.similarity.internal.Veis"
        help="Seven parameters about the initial point, with rotations in its horizon: tx, ty, tz, dA, dMu, dNu, scale."
        needs="three common points that are not on one line">
      <option name="initialPoint" kind="points"
          help="The point of the source about which it is turned and scaled; else the centroid of the common points."/>
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
    </combinationModel>
    <combinationModel id="network-errors" class="org.tiepoint.combination.similarity.internal.NetworkErrors"
        help="Errors of a network in orientation and scale (psiX, psiY, psiZ, scale). Its datum (tx, ty, tz, rx, ry, rz) is zero, or as hold gives it."
        needs="two common points that are not on one line with the initial point">
      <option name="initialPoint" kind="points"
          help="The origin point of the source's datum; with several sources, one for each."/>
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
    </combinationModel>
  </extension>
</plugin>
