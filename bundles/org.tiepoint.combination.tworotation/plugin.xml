<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tiepoint.api.combinationModels">
    <combinationModel id="hotine" class="org.tiepoint.combination.tworotation.internal.Hotine"
        help="The datum (tx, ty, tz, rx, ry, rz) and errors of the network in azimuth, zenith distance and length (dAlpha, dBeta, scale)."
        needs="an innerZone, and four common points, of which each zone has one that is not the initial point; or hold dAlpha">
      <option name="initialPoint" kind="points"
          help="The origin point of the source's datum; with several sources, one for each."/>
      <option name="innerZone" kind="points"
          help="Where the network has no error: a radius about the initial point, or a list of points."/>
      <option name="scaleOf" kind="choice" choices="network system" default="network"
          help="Whether the scale acts on the outer zone about the initial point, or on the whole system."/>
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
    </combinationModel>
    <combinationModel id="krakiwsky-thomson" class="org.tiepoint.combination.tworotation.internal.KrakiwskyThomson"
        help="The datum (tx, ty, tz, rx, ry, rz) and errors of the network in orientation and scale (dA, dMu, dNu, scale)."
        needs="an innerZone, with two common points inside and two outside it, the initial point not counted; or hold rx, ry and rz">
      <option name="initialPoint" kind="points"
          help="The origin point of the source's datum; with several sources, one for each."/>
      <option name="innerZone" kind="points"
          help="Where the network has no error: a radius about the initial point, or a list of points."/>
      <option name="scaleOf" kind="choice" choices="network system" default="network"
          help="Whether the scale acts on the outer zone about the initial point, or on the whole system."/>
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
    </combinationModel>
    <combinationModel id="vanicek-wells" class="org.tiepoint.combination.tworotation.internal.VanicekWells"
        help="Several datums (tx, ty, tz, delta, scale of each) and the rotations of the target's axes (omega, psi, epsilon)."
        needs="two datums with different normals, with three and two common points, or three datums with two each; with one datum, hold delta">
      <option name="initialPoint" kind="points"
          help="The origin point of the source's datum; with several sources, one for each."/>
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
    </combinationModel>
    <combinationModel id="krakiwsky-thomson-vanicek-wells" class="org.tiepoint.combination.tworotation.internal.KrakiwskyThomsonVanicekWells"
        help="As vanicek-wells, with the errors of each network in orientation and scale (dA, dMu, dNu, scale)."
        needs="two datums with different normals, each with an innerZone that has two common points inside and two outside it, the initial point not counted; with one datum, hold delta">
      <option name="initialPoint" kind="points"
          help="The origin point of the source's datum; with several sources, one for each."/>
      <option name="innerZone" kind="points"
          help="Where the network has no error: a radius about the initial point, or a list of points."/>
      <option name="scaleOf" kind="choice" choices="network system" default="network"
          help="Whether the scale acts on the outer zone about the initial point, or on the whole system."/>
      <option name="convention" kind="choice" choices="coordinate-frame position-vector" default="coordinate-frame"
          help="Whether the rotations turn the axes or the points."/>
    </combinationModel>
  </extension>
</plugin>
