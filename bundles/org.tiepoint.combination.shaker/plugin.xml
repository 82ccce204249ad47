<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.combinationModels">
    <combinationModel id="shaker-3d" class="org.tiepoint.combination.shaker.Spatial"
        help="Satellite coordinates (the source) into a terrestrial network, after a preliminary shift: tx, ty, tz, rx, ry, rz, scale."
        needs="a target with its own datum, and three common points or priors">
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
      <option name="scaleSigma" kind="ratio" help="Of the prior that the scales agree; without it, the scale is free."/>
      <option name="rotationSigma" kind="angle" help="Of the prior that the axes agree; without it, the rotations are free."/>
    </combinationModel>
    <combinationModel id="shaker-2d" class="org.tiepoint.combination.shaker.Horizontal"
        help="The same on the ellipsoid, without heights: tNorth, tEast, rx, ry, rz, scale."
        needs="scaleSigma and rotationSigma, since a small region hardly tells shifts from rotations">
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
      <option name="scaleSigma" kind="ratio" help="Of the prior that the scales agree; without it, the scale is free."/>
      <option name="rotationSigma" kind="angle" help="Of the prior that the axes agree; without it, the rotations are free."/>
      <option name="initialPoint" kind="points" help="The origin point of the target's datum."/>
      <option name="scaleAbout" kind="choice" choices="centre origin" default="centre"
          help="The centre of the ellipsoid, as published; or the origin point, which alone can see a difference of scale."/>
    </combinationModel>
  </extension>
</plugin>
